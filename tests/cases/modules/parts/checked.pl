:- module(checked, [checked/1]).
:- use_module(library(debug)).
:- set_prolog_flag(optimise, true).

checked(yes) :- assertion(fail).
