% An asserted predicate hides that of user, and that of a library.
% dialect: swi
% entry: t(X)
% query: t(X)
:- use_module(parts/asserter).

tag(user).
t(X) :- retagged(X).
t(X) :- assertz(last(_, mine)), ( final(X) ; last([1, 2], X) ).
