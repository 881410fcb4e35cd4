% A debugging goal that the flag optimise removes must not come back in another module.
% dialect: swi
% entry: t(X)
% query: t(X)
:- use_module(parts/checked).

t(X) :- checked(X).
