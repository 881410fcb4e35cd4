% dialect: swi
% entry: p(L, R)
% query: p([1,2], R)
p(L, R-S) :- maplist(succ, L, R), maplist_(L, S, succ).
maplist_(_, own, _).
