% dialect: swi
% entry: p(X)
% query: p(X)
p(X) :- small(X), deterministic(D), writeln(D).
small(X) :- number_of(X), X < 2.
number_of(1).
number_of(2).
