% Two results in one variable must agree, and bagof/3 groups by a result that nothing else reads.
% entry: balanced(L)
% entry: grouped(L, Ys)
% entry: rounds(N)
% query: balanced([l(1), r(1)])
% query: balanced([l(1), r(2)])
% query: grouped([a-1, b-2, a-3], Ys)
% query: rounds(3)
balanced(L) :- sides(L, S, S).

sides([], [], []).
sides([l(X)|T], [X|L], R) :- sides(T, L, R).
sides([r(X)|T], L, [X|R]) :- sides(T, L, R).

grouped(L, Ys) :- bagof(Y, pair(L, _, Y), Ys).

pair([K-V|_], K, V).
pair([_|T], K, V) :- pair(T, K, V).

% With the arguments gone, the test would be of a new variable, which SWI-Prolog warns of.
rounds(N) :- alias(N, _, G), atomic(G).

alias(0, X, X).
alias(N, X, Y) :- N > 0, M is N - 1, alias(M, X, Y).
