\ Problem name: paper-example-2
\ The paper's example 2, which is infeasible. Each row is named after its slack.
Minimize
 none: 0 x1 + 0 x2 + 0 x3
Subject To
 x4:  20 x1 -   x2 +    x3 <= 10
 x5: -50 x1 + 7 x2 -    x3 <= -25
 x6:   7 x1 + 2 x2 - 10 x3 <= -5
End
