\ Problem name: paper-example-1
\ The paper's example 1, on which DP1 needs fewer pivots than SP1. Each row is named after its slack.
Minimize
 none: 0 x1 + 0 x2 + 0 x3
Subject To
 x4:   20 x1 -    x2 +    x3 <= 10
 x5: -100 x1 +    x2 -  5 x3 <= -50
 x6:     - x1 +    x2 -  2 x3 <= 2
 x7:  -60 x1 +  4 x2 -  3 x3 <= -30
 x8:    7 x1 - 79 x2 - 10 x3 <= -5
End
