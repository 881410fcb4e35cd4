% dialect: swi
% entry: p(X, R) : ground(X)
% entry: whole(X, Y, R)
% query: p(a, R)
% query: p(f(7), R)
% query: p(z, R)
% query: whole(f(g(1)), Y, R)
% query: whole(f(A), Y, R)
% query: whole(f(A), k, R)
% query: whole(A, k, R)
% absent: ==
p(X, R) :- code(X, Y), R is Y + 1.
code(a, R) => R = 1.
code(b, R) => R = 2.
code(c, R) => R = 3.
code(d, R) => R = 4.
code(f(X), R) => R = X.

whole(X, _, R), X = f(g(Z)) => R = X-Z.
whole(X, k, R), X = f(_) => R = X.
whole(f(_), _, _) => fail.
whole(_, _, R), var(R) => R = other.
