% GNU Prolog cannot compile a clause with a few hundred structures side by side.
% entry: squares(Key)
% entry: pairs(Key, Left, Right)
% entry: doubled(Key)
% query: squares(a)
% query: pairs(a, Left, Right)
% query: pairs(Key, [1-b|_], Right)
% query: pairs(a, [1-b|_], Right)
% query: doubled(a)
squares(Key) :- squares(1, 260, Table), ( Key == a -> write(Key-Table) ; findall(Table, true, _) ).

squares(I, N, []) :- I > N, !.
squares(I, N, [I-S|Rest]) :- S is I * I, J is I + 1, squares(J, N, Rest).

pairs(Key, Left, Right) :- keyed(1, 90, Key, L), squares(1, 200, R), Left = L, Right = R.

keyed(I, N, _, []) :- I > N, !.
keyed(I, N, Key, [I-Key|Rest]) :- J is I + 1, keyed(J, N, Key, Rest).

doubled(Key) :-
    A = [g(1), 2.5, g(Key), g(4), g(5), g(6), g(7), g(8), g(9)],
    append(A, A, B), append(B, B, C), append(C, C, D), append(D, D, E), append(E, E, F),
    write(Key-F).
