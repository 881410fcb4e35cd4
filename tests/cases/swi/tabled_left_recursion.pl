% dialect: swi
% entry: reach(a, Y)
% query: setof(Y, reach(a, Y), L)
:- table reach/2.
reach(X, Y) :- reach(X, Z), edge(Z, Y).
reach(X, Y) :- edge(X, Y).
edge(a, b).
edge(b, c).
edge(c, a).
