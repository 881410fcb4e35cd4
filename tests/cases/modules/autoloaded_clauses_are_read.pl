% clause/2 may read a predicate that is autoloaded.
% dialect: swi
% entry: t(X)
% query: t(X)
:- use_module(parts/last_one, [tag/1]).
:- use_module(parts/lazy_reader).

t(X) :- read_tag(X).
