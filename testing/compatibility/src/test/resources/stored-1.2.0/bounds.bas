NAME          basis
 XU tables    wood
 XU chairs    hours
 XL shelves   order
 XL stock     balance
ENDATA
