Maximize
 profit: 5 tables + 4 chairs - 2 overtime + shelves - 0.5 stock
Subject To
 wood: 4 tables + 2 chairs + shelves <= 120
 hours: 2 tables + 3 chairs + 2 shelves - overtime <= 100
 order: shelves + stock >= 12
 sets: 10 <= chairs + tables <= 90
 balance: stock - 0.25 tables = 1
Bounds
 chairs <= 20
 overtime <= 15
 stock free
End
