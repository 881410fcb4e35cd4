% dialect: swi
% entry: p(L, R)
% query: p([1,2], R)
p(L, R-Y) :- maplist([X,Z]>>(Y = X, Z = Y), L, R).
