% These flags change what fractions are, and nothing else.
% dialect: swi
% entry: run(A, B, C, D)
% query: run(A, B, C, D)
% present: 42
:- set_prolog_flag(prefer_rationals, true).
:- set_prolog_flag(float_format, '~2f').
run(A, B, C, D) :- half(1, A), atom_length(0.125, B), C is 6 * 7, ( 2 ** -1 == 0.5 -> D = a ; D is 2 ** -1 ).
half(X, Y) :- Y is X / 2.
