:- module(asserter, [retagged/1, final/1]).

retagged(X) :- assertz(tag(asserter)), tag(X).
final(X) :- last([1, 2], X).
