:- module(caller, [run/1]).
:- use_module(library(apply)).
:- use_module(library(yall)).
:- use_module(owner).
run(X) :- owner:partition([E]>>small(E), [1, 2], X, _).
