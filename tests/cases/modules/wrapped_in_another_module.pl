% A wrapper changes a predicate that another module defines.
% dialect: swi
% entry: t(X)
% query: t(X)
:- use_module(parts/last_one).

t(X) :- wrap_predicate(last_one:tag(Y), more, Wrapped, (Wrapped ; Y = 2)), tag(X).
