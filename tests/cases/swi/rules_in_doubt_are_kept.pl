% dialect: swi
% entry: p(N, X, Y)
% query: p(1, X, Y)
% query: p(1, f(b), b)
% query: p(2, X, Y)
% query: p(3, X, Y)
% query: p(4, X, Y)
% present: Y = a =>
p(1, X, Y) :- chained(X, Y).
p(2, X, Y) :- after_alias(X, Y).
p(3, X, _) :- negated(X).
p(4, X, Y) :- clause(seen(X), Y).
chained(X, Y), X = f(Y), Y = a => true.
after_alias(X, Y), Y = Z, X = a => Z = 1.
negated(X), \+ X = a => true.
seen(f(X)) => writeln(X).
