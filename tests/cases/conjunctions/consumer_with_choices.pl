% The second walk has choices of its own, so its calls may not move ahead of the first walk's.
% entry: p(T, U)
% query: p(node(leaf(1), leaf(2)), U)
% query: p(node(A, leaf(2)), U)
p(T, U) :- mirror(T, M), paint(M, U).
mirror(leaf(X), leaf(X)).
mirror(node(L, R), node(MR, ML)) :- mirror(L, ML), mirror(R, MR).
paint(leaf(X), red(X)).
paint(leaf(X), black(X)).
paint(node(L, R), node(PL, PR)) :- paint(L, PL), paint(R, PR).
