% A qualifier lets a cut through, and keeps an arrow from its neighbour.
% dialect: swi
% entry: run(M, X, Y, Z)
% query: run(user, X, Y, Z)
% query: run(lists, X, Y, Z)
run(M, X, Y, Z) :- small(X), first(Y), ( user:(small(Z) -> true) ; M:append([], z, Z) ).
first(Y) :- user:(small(Y), !).
first(none).
small(1).
small(2).
