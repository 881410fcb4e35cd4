power(_, 0, 1) :- !.
power(X, N, Y) :- N > 0, M is N - 1, power(X, M, Z), Y is X * Z.
