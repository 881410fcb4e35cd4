% What a module declares public stays, for those who call it by its qualified name.
% dialect: swi
% query: twice(2, X)
% query: hooks:thrice(2, X)
% absent: unused
:- module(hooks, [twice/2]).
:- public thrice/2.

twice(X, Y) :- times(2, X, Y).
thrice(X, Y) :- times(3, X, Y).
times(N, X, Y) :- Y is N * X.
unused.
