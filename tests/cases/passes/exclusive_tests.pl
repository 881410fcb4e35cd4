% The second comparison goes for integers. For NaN both fail.
% dialect: swi
% entry: whole(A, B, R) : (integer(A), integer(B))
% query: whole(1, 2, R)
% query: whole(2, 2, R)
% entry: any(X, Y, R)
% query: any(1, 2, R)
% query: any(nan, 2, R)
% query: X is nan, any(X, 2, R)
% query: any(1+0, 2, R)
% query: set_random(seed(1)), findall(R, (between(1, 30, _), any(random(4), 2, R)), Rs)
% entry: aliased(X, Y, Z)
% query: aliased(X, 1, 5)
% absent: A >= B
% present: X >= Y
whole(A, B, R) :- A < B, R = below.
whole(A, B, R) :- A >= B, R = other.
any(X, Y, R) :- X < Y, R = less.
any(X, Y, R) :- X >= Y, R = other.
aliased(X, Y, X) :- X > Y.
aliased(X, Y, Y) :- X =< Y.
