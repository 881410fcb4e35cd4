% A module with no code of its own still lends its imports to a goal that names it.
% dialect: swi
% entry: run(M, X)
% query: run(relay, X)
% query: run(lists, X)
:- use_module(parts/relay).

run(M, X) :- M:last([a], X).
