% dialect: swi
% entry: p(X, R)
% query: p(f(1), R)
% query: p(f(0), R)
% query: p(_, R)
% query: p(g, R)
p(X, R) :- kind(X, R).
kind(f(N), R), N > 0 => R = positive.
kind(f(_), R) => R = other.
kind(V, R), var(V) => R = free.
