:- module(even, [even/1]).
:- use_module(odd).
:- reexport(odd, [odd/1 as uneven]).

even(0).
even(s(N)) :- odd(N).
