% The object program is fixed, so nothing of the interpreter or of its clause table may remain.
% entry: run(Xs, Ys, Zs)
% query: run([1,2,3], [4], Zs)
% query: run([], Ys, Zs)
% query: run([A,B], [A], [1|Zs])
% query: run([1|oops], [], Zs)
% absent: rule(
% absent: solve(
% absent: solve_all(
% absent: [app(
% absent: [nrev(
run(Xs, Ys, Zs) :- solve_all([nrev(Xs, Rs), app(Rs, Ys, Zs)]).

solve_all([]).
solve_all([Goal|Goals]) :- solve(Goal), solve_all(Goals).
solve(Goal) :- rule(Goal, Body), solve_all(Body).

rule(app([], L, L), []).
rule(app([H|T], L, [H|R]), [app(T, L, R)]).
rule(nrev([], []), []).
rule(nrev([H|T], R), [nrev(T, S), app(S, [H], R)]).
