% The edit distance of two lists, row by row.
% entry: distance(As, Bs, D)
% setup: findall(X, (between(1, 60, I), X is I * 7 mod 11), As), findall(Y, (between(1, 60, J), Y is J * 5 mod 13), Bs)
% bench: distance(As, Bs, _)
% query: distance([], [a, b], D)
% query: distance([k, i, t], [s, i, _], D)
distance(As, Bs, D) :- length(Bs, N), count_up(0, N, Row0), rows(As, Bs, Row0, Row), final(Row, D).

count_up(I, N, []) :- I > N, !.
count_up(I, N, [I|Is]) :- J is I + 1, count_up(J, N, Is).

rows([], _, Row, Row).
rows([A|As], Bs, [D|Ds], Row) :- First is D + 1, cells(Bs, A, [D|Ds], First, Cells), rows(As, Bs, [First|Cells], Row).

cells([], _, _, _, []).
cells([B|Bs], A, [Diagonal, Above|Ds], Left, [Cell|Cells]) :-
    cost(A, B, Cost),
    Replace is Diagonal + Cost, Delete is Above + 1, Insert is Left + 1,
    least(Replace, Delete, Best), least(Best, Insert, Cell),
    cells(Bs, A, [Above|Ds], Cell, Cells).

cost(A, B, 0) :- A == B, !.
cost(_, _, 1).

least(X, Y, X) :- X =< Y.
least(X, Y, Y) :- X > Y.

final([X], X) :- !.
final([_|Xs], X) :- final(Xs, X).
