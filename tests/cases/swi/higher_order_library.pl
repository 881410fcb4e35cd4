% dialect: swi
% entry: p(Which, L, R)
% query: p(fold, [1,2,3], R)
% query: p(fold, [1,a], R)
% query: p(open, L, R)
% query: p(split, [1,5,9], R)
% query: p(bad_order, [1], R)
% query: p(extra, [1,2], R)
% query: p(too_few, [1], R)
% query: p(unknown(succ), [1], R)
p(fold, L, R) :- foldl([X,A,B]>>(B is A + X), L, 0, R).
p(open, L, R) :- maplist(wrap, L, R).
p(split, L, A-B-C) :- partition([X,O]>>compare(O, X, 5), L, A, B, C).
p(bad_order, L, A) :- partition([_,up]>>true, L, A, _, _).
p(extra, L, R) :- maplist([X]>>plus(X, 1), L, R).
p(too_few, L, _) :- maplist([X,Y]>>(X = Y), L).
p(unknown(G), L, R) :- maplist(G, L, R).
wrap(X, w(X)).
