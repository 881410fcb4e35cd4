% dialect: swi
% entry: run(Y)
% query: run(Y)
:- module(redefiner, [run/1]).
:- redefine_system_predicate(atom_length(_, _)).

run(Y) :- atom_length(abc, Y).
atom_length(_, own).
