% SWI-Prolog 9.0 takes such a variable for two in a last call, which `same` becomes by unfolding.
% entry: p(_, _, X)
% query: p(1, 2, a)
% query: p(1, 2, b)
% entry: idle(X)
% query: idle(1)
% absent: atom(
:- dynamic(same/3).
same(A, B, _) :- A == B.
p(_, _, X) :- ( X == a -> V = 1 ; true ), same(V, V, X), done.
idle(X) :- ( atom(X) -> done ; true ).
done.
