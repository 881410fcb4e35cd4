% An import wins over an autoload above it.
% dialect: swi
% entry: t(X)
% query: t(X)
:- autoload(library(lists)).
:- use_module(parts/last_one).

t(X) :- last([1, 2], X).
