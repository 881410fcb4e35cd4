% clause/2 is evaluated for the module that the goal comes from.
% dialect: swi
% entry: run(X, Y)
% query: run([1, 2], Y)
% query: run([1], [a])
% absent: solve(
:- module(reader, [run/2]).
:- use_module(library(lists)).
:- use_module(parts/solver).

run(X, Y) :- once(solve(twice(X, Y))).
twice(X, Y) :- app(X, X, Y).
app([], L, L).
app([H|T], L, [H|R]) :- app(T, L, R).
