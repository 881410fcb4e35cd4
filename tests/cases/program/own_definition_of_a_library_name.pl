% dialect: swi
% entry: p(X)
% query: p(X)
p(X) :- append([1], [2], X).
append(A, B, joined(A, B)).
