% clause/2 may read a predicate that is autoloaded.
% dialect: swi
% entry: t(X)
% query: t(X)
:- use_module(parts/last_one, []).
:- autoload(parts/last_one, [tag/1]).

t(X) :- tag(_), clause(tag(X), true).
