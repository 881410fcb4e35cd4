% dialect: swi
% entry: known(X)
% entry: six(N)
% query: known(X)
% query: six(N)
% present: six(6)
:- use_module(library(persistency)).
:- persistent visited(place:atom).
known(X) :- visited(X).
six(N) :- N is 2 * 3.
