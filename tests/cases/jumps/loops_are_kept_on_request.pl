% options: --keep-loops
% entry: p(L, R)
% query: p([1,2], R)
% present: walk
p(L, first) :- walk(L), 1 > 2.
p(_, second).
walk([]).
walk([_|T]) :- walk(T).
