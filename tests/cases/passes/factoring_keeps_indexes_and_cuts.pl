% A later clause that an index passes over stays apart, and a cut still hides the clauses after
% those that are joined.
% entry: kind(T, K)
% entry: split(L, P, A, B)
% query: kind(f(1), small)
% query: kind(f(1), K)
% query: kind(g(1), K)
% query: split([3, 1, 4], 2, A, B)
% query: split(L, 2, [1], [])
% query: split([1], 2, [], [1])
kind(f(X), small) :- X < 5.
kind(g(X), small) :- X < 3.
kind(h(_), large).

split([X|T], P, [X|A], B) :- X =< P, !, split(T, P, A, B).
split([X|T], P, A, [X|B]) :- split(T, P, A, B).
split([], _, [], []).
