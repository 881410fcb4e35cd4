% These bind what the rest of the clause can see, so their negations stay.
% entry: p(T, X, R)
% query: p(f(1), X, R)
% query: p(f(Y), 1, R)
% entry: q(T, R)
% query: q(f(1), R)
% query: q(f(Y), R)
% entry: r(X, R)
% query: r(X, R)
% query: r(b, R)
p(T, X, R) :- \+ \+ arg(1, T, X), \+ \+ arg(1, T, V), R = V.
q(T, T) :- \+ \+ ( arg(1, T, V), V = 1 ).
r(X, R) :- ( \+ X = a -> R = other ; R = same(X) ).
