\ Problem name: paper-section-2-1
\ The worked example of the paper's section 2.1. Each row is named after its slack.
Minimize
 none: 0 x1 + 0 x2 + 0 x3 + 0 x4
Subject To
 x5: -11 x1 - 3 x2 - 3 x3 + 2 x4 <= -44
 x6:    - x1 +   x2 + 5 x3 -   x4 <= -20
 x7:   3 x1 - 4 x2 - 8 x3 - 4 x4 <= -24
 x8:   2 x1 - 4 x2 - 5 x3 - 6 x4 <= 60
 x9:   3 x1 - 4 x2 - 3 x3 - 2 x4 <= 12
End
