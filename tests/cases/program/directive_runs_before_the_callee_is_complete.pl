% dialect: swi
% entry: p(L)
% query: p(L)
:- discontiguous q/1.
p(L) :- findall(X, q(X), L).
q(1).
:- p(L), print(L), nl.
q(2).
