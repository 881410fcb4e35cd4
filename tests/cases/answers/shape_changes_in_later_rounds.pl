% The first guess, from the base case alone, is too narrow.
% entry: run(N, R)
% query: run(0, R)
% query: run(1, R)
% query: run(2, R)
% query: run(5, R)
run(N, R) :- even(N, k, S), S = s(A, B, C), ( A == B -> R = same(C) ; R = other(A, B, C) ).

even(0, K, s(K, K, [])).
even(N, K, s(A, B, C)) :- N > 0, M is N - 1, odd(M, K, s(B, A, C)).
odd(0, K, s(K, odd, [])).
odd(N, K, S) :- N > 0, M is N - 1, even(M, K, s(A, B, C)), S = s(A, B, [x|C]).
