:- module(solver, [solve/1]).
:- meta_predicate solve(0).

solve(M:G) :- solve(G, M).
solve(true, _) :- !.
solve((A, B), M) :- !, solve(A, M), solve(B, M).
solve(G, M) :- clause(M:G, Body), solve(Body, M).
