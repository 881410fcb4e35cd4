% import/1 hides the library's predicate.
% dialect: swi
% entry: t(X)
% query: t(X)
:- use_module(parts/last_one, []).
:- import(last_one:last/2).

t(X) :- last([1, 2], X).
