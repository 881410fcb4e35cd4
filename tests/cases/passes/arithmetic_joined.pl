% A value that is read once is computed in place, if its neighbours cannot throw.
% entry: squares(N, Sum)
% query: squares(3, Sum)
% query: squares(a, Sum)
% entry: below(A, B, C)
% query: below(2, 3, 7)
% query: below(a, 3, c)
% present: N * N + 
% present: A * B < C
squares(N, Sum) :- loop(N, 0, Sum).
loop(N, S0, S) :- ( N =:= 0 -> S = S0 ; Q is N * N, S1 is Q + S0, M is N - 1, loop(M, S1, S) ).
below(A, B, C) :- X is A * B, X < C.
