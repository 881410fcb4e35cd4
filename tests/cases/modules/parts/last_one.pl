:- module(last_one, [last/2, tag/1, via/2]).
:- meta_predicate via(1, ?).

last(_, mine).
tag(last_one).
via(G, X) :- call(G, X).
