% SWI-Prolog adds a constant in line only into a new variable.
% dialect: swi
% entry: odd(N, R)
% query: odd(3, R)
% query: odd(3, 8)
% query: odd(1.5, R)
% query: odd(a, R)
% entry: mixed(A, B, R)
% query: mixed(a, b, R)
% absent: 2 * N + 1
% present: (A + 1) * B
odd(N, R) :- R is 2 * N + 1.
mixed(A, B, R) :- R is (A + 1) * B.
