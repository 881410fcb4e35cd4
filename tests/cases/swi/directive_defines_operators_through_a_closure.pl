% dialect: swi
% entry: p(X)
% query: p(X)
:- maplist(op(200, xfy), [-]).
p(X) :- X is 5 - 2 - 1.
