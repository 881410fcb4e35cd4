% Joined, each of these would throw another error in some target, or after its output.
% entry: left(A, B, C, R)
% query: left(a, 1, c, R)
% entry: right(A, B, C, R)
% query: right(a, 1, c, R)
% entry: above(A, B, C)
% query: above(a, 1, c)
% entry: past(A, B, R)
% query: past(a, b, R)
% entry: late(A, R)
% query: late(a, R)
% entry: unread(A, B, R)
% query: unread(a, 1, R)
left(A, B, C, R) :- X is A * B, R is X + C.
right(A, B, C, R) :- X is A * B, R is C + X.
above(A, B, C) :- X is A * B, C > X.
past(A, B, Y-Z) :- X is A * 2, Y is B * 2, Z is X * 3.
late(A, R) :- X is A * 2, write(between), R is X * 3.
unread(A, B, R) :- X is A * 2, ( B > 1 -> R is X * 3 ; R = none ).
