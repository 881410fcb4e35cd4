% dialect: swi
% entry: p(X)
% query: p(X)
:- use_module(library(chr)).
:- chr_constraint gcd/1, result/1.
gcd(0) <=> true.
gcd(N) \ gcd(M) <=> N =< M | rest(M, N, L), gcd(L).
gcd(N), result(R) <=> R = N.
rest(M, N, L) :- L is M mod N.
p(X) :- gcd(9), gcd(6), result(X).
