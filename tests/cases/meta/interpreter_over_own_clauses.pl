% dialect: swi
% entry: run(Xs, Ys, Steps)
% query: run([1,2,3], Ys, Steps)
% query: run([1,2,3], Ys, 0)
% query: run([a|oops], Ys, Steps)
% absent: clause(nrev(
% absent: solve(
run(Xs, Ys, Steps) :- solve(nrev(Xs, Ys), 0, Steps).

solve(true, N, N) :- !.
solve((A, B), N0, N) :- !, solve(A, N0, N1), solve(B, N1, N).
solve(Goal, N0, N) :- clause(Goal, Body), N1 is N0 + 1, solve(Body, N1, N).

nrev([], []).
nrev([H|T], R) :- nrev(T, S), app(S, [H], R).
app([], L, L).
app([H|T], L, [H|R]) :- app(T, L, R).
