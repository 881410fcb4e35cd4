% A table that only generates is written in place. One that may test keeps its index.
% dialect: swi
% entry: triple(S, T)
% entry: test(X, Y)
% query: triple(12, T)
% query: test(0, 1)
% query: test(X, 9)
% present: = 9
triple(S, A-B-C) :- digit(X), digit(Y), digit(Z), S =:= X * Y + Z, A = X, B = Y, C = Z.

test(X, Y) :- digit(X), digit(Y).

digit(0). digit(1). digit(2). digit(3). digit(4). digit(5). digit(6). digit(7). digit(8). digit(9).
