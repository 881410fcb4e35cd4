:- module(odd, [odd/1, parity/2]).
:- use_module(even, [even/1]).

odd(s(N)) :- even(N).
parity(N, P) :- ( even(N) -> P = even ; label(P) ).
