% These libraries do not load library(yall), so a lambda sees the clause's variables.
% dialect: swi
% entry: scaled(Xs, Ys)
% query: scaled([1, -2], Ys)
% absent: >>
:- use_module(library(lists)).
:- use_module(library(apply)).

scaled(Xs, Ys) :- K = 3, include([X]>>(X > 0), Xs, Ps), maplist([X, Y]>>(Y is X * K), Ps, Ys).
