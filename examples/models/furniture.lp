\ Problem name: furniture
\ Tables and chairs from limited wood and hours. Two orders rule out making nothing.
Maximize
 profit: 30 tables + 20 chairs
Subject To
 wood:   4 tables + 2 chairs <= 120
 hours:  2 tables + 3 chairs <= 100
 pieces:   tables +   chairs >= 15
 seats: -  tables + 2 chairs >= 6
End
