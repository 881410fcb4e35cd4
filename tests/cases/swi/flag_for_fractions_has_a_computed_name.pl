% dialect: swi
% entry: p(X)
% query: p(X)
% absent: half
p(X) :- set(prefer_rationals - true), half(1, X).
set(Flag - Value) :- set_prolog_flag(Flag, Value).
half(N, X) :- X is N / 2.
