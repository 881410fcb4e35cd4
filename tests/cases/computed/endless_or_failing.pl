% A long computation that never ends, throws, writes or makes a cycle stays for run time.
% entry: naturals(N)
% entry: throws(X)
% entry: writes(X)
% entry: cyclic(X)
% entry: doubled(X)
% dialect: swi
% options: --max-steps 200000
% query: naturals(N)
% query: throws(X)
% query: writes(X)
% query: cyclic(X)
% query: doubled(X)
spin(0) :- !.
spin(N) :- M is N - 1, spin(M).

naturals(N) :- spin(200), from(0, N).
from(N, N).
from(N, M) :- Next is N + 1, from(Next, M).
throws(X) :- spin(200), ( X = 1 ; zero(Z), X is 1 // Z ).
zero(0).
writes(X) :- spin(200), ( X = 1 ; write(two), X = 2 ).
cyclic(X) :- spin(200), wrap(Y, Y), wrap(Z, Z), Y = Z, X = Y.
wrap(X, f(X)).
doubled(X) :- spin(200), double(60, _, A), double(60, _, B), A = B, X = same.
double(0, T, T) :- !.
double(N, T, U) :- M is N - 1, double(M, T-T, U).
