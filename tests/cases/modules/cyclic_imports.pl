% Two modules import each other, and one falls back on a predicate of `user`.
% dialect: swi
% query: run(s(s(0)), P)
% query: run(s(0), P)
% query: uneven(N)
% query: even(N)
:- use_module(parts/even).
:- use_module(parts/odd, [parity/2]).

run(N, P) :- parity(s(s(N)), P).
label(from_user).
