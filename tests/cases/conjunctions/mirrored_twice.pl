% entry: p(T, U)
% query: p(node(node(leaf(1), leaf(2)), leaf(3)), U)
% query: p(T, U)
% query: p(node(A, node(B, leaf(1))), U)
% absent: Between
p(T, U) :- mirror(T, Between), mirror(Between, U).
mirror(leaf(X), leaf(X)).
mirror(node(L, R), node(MR, ML)) :- mirror(L, ML), mirror(R, MR).
