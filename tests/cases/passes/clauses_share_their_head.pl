% Clauses that no index tells apart become alternatives of one.
% dialect: swi
% entry: find(L, K, V)
% entry: pick(L, X, R)
% query: find([a-1, b-2, a-3], a, V)
% query: find([a-1, K-2|T], b, V)
% query: dif(K, a), find([a-1, b-2], K, V)
% query: pick([1, 2, 3], X, R)
% query: pick(L, x, [1, 2])
% absent: find([_
% present: ;
find([K-V|_], K, V).
find([_|T], K, V) :- find(T, K, V).

pick([X|T], X, T).
pick([Y|T], X, [Y|R]) :- pick(T, X, R).
