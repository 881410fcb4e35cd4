% dialect: swi
% entry: p(X)
% query: p(X)
:- dynamic seen/1.
greet(X) :- format("loading ~w~n", [X]), assertz(seen(X)).
:- greet(first).
:- initialization(greet(last)).
:- if(current_prolog_flag(dialect, swi)).
system(swi).
:- else.
system(other).
:- endif.
:- greet(second).
p(S-L) :- system(S), findall(X, seen(X), L).
