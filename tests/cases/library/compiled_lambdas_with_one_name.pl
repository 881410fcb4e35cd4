% A variable that only lambdas have is unbound, whether they are compiled or not.
% dialect: swi
% entry: doubled(Xs, Ys)
% query: doubled([1, -2], Ys)
% absent: >>
:- use_module(library(apply)).
:- use_module(library(yall)).

doubled(Xs, Ys) :- include([X]>>(X > 0), Xs, Ps), maplist([X, Y]>>(Y is X * 2), Ps, Ys).
