% dialect: swi
% entry: moved(X, R)
% entry: late(X, R)
% entry: cut(X, R)
% entry: aliased(X, Y)
% entry: inner(X)
% query: moved(X, R)
% query: moved(f(1, 1), R)
% query: moved(f(A, B), R)
% query: moved(a, R)
% query: late(X, R)
% query: late(b, R)
% query: cut(X, R)
% query: cut(2, R)
% query: cut(3, R)
% query: aliased(X, Y)
% query: aliased(1, 2)
% query: inner(f(X))
% query: inner(X)
% absent: = f(Y, Y)
moved(X, R), X = f(Y, Y) => R = Y.
moved(X, R), true, a = X => R = a.
moved(_, R) => R = other.

late(X, R), var(X), X = a => R = bound.

cut(X, R), between(1, 2, X), !, X > 1 => R = first.
cut(_, R) => R = second.

aliased(X, Y), X = Y => true.

inner(f(X)), X = a => true.
