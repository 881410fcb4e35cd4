:- module(higher, [each/3, twice/3, whose/2, context/1, hidden/2, unqualified/2]).
:- meta_predicate each(2, ?, ?), twice(2, ?, ?), whose(:, -).
:- module_transparent context/1.

each(G, Xs, Ys) :- each_(Xs, Ys, G).
each_([], [], _).
each_([X|Xs], [Y|Ys], G) :- call(G, X, Y), each_(Xs, Ys, G).

twice(G, X, Z) :- call(G, X, Y), call(G, Y, Z).
whose(M:T, M-T).
context(M) :- context_module(M).
hidden(Xs, Ys) :- each(twice(step), Xs, Ys).
unqualified(G, X) :- call(G, 0, X).

step(X, Y) :- Y is X + 100.
