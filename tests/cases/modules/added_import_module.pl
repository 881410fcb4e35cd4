% A module may fall back on another one before it does on user.
% dialect: swi
% entry: t(X)
% query: t(X)
:- use_module(parts/borrower).

t(X) :- final(X).
