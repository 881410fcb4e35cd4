% dialect: swi
% entry: p(X, Y)
% query: p(X, Y)
% query: dif(X, 1), p(X, Y)
:- use_module(library(clpfd)).
p(X, Y) :- X in 0..3, scale(2, X, Y), label([X]).
scale(K, X, Y) :- Y #= K * X.
