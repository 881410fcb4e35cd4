% GNU Prolog compiles the unification to a failure, and SWI-Prolog indexes on it.
% entry: p(X, Y, R)
% query: p(a, a, R)
% query: p(b, b, R)
p(A, a, first) :- atom(A).
p(A, _, second) :- A = g(A, A).
p(b, b, third) :- A = A - _.
