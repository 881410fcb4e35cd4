% The system refuses clauses for a predicate that is imported by name.
% dialect: swi
% entry: t(X)
% query: t(X)
:- use_module(parts/last_one, [tag/1]).

tag(user).
t(X) :- tag(X).
