* The cheapest mix of three feeds, with a ranged row and an upper bound.
NAME          diet
ROWS
 N  COST
 G  PROTEIN
 G  ENERGY
 E  WEIGHT
COLUMNS
    OATS      COST      3              PROTEIN   1
    OATS      ENERGY    4              WEIGHT    1
    BEANS     COST      5              PROTEIN   3
    BEANS     ENERGY    3              WEIGHT    1
    HAY       COST      1              PROTEIN   0.5
    HAY       ENERGY    1              WEIGHT    1
RHS
    RHS       PROTEIN   14             ENERGY    28
    RHS       WEIGHT    10
RANGES
    RANGE     ENERGY    8
BOUNDS
 UP BOUND     HAY       2
ENDATA
