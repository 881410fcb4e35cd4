% dialect: swi
% entry: p(X, Y)
% entry: q(X)
% entry: r(X)
% query: r(X)
% query: p(s(c), Y)
% query: p(X, Y)
% query: q(s(c))
% query: q(X)
p(X, done) :- either(X, 0, X).
either(_, _, _).
either(C, A, B) :- C = g(B, A).

q(X) :- holds(X, X).
holds(_, _).
holds(f(A, 0), A).

r(X) :- X =.. [g, X], ground(X).
