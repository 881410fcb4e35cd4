% A merge sort whose order is put together from comparators.
% entry: ranking(Players, Ranked)
% setup: findall(player(I, S), (between(1, 400, I), S is I * 7919 mod 53), Players)
% bench: ranking(Players, _)
% ideal: by_hand(Players, _)
% query: ranking([], R)
% query: ranking([player(b, 1), player(a, 1), player(c, 2)], R)
% query: ranking([player(a, 1), nobody], R)
ranking(Players, Ranked) :- merge_sort(Players, then(descending(on(score)), on(nickname)), Ranked).

score(player(_, S), S).
nickname(player(N, _), N).

on(Key, Order, A, B) :- call(Key, A, X), call(Key, B, Y), compare(Order, X, Y).
descending(Compare, Order, A, B) :- call(Compare, Order, B, A).
then(First, Second, Order, A, B) :-
    call(First, O, A, B),
    ( O == (=) -> call(Second, Order, A, B) ; Order = O ).

merge_sort([], _, []) :- !.
merge_sort([X], _, [X]) :- !.
merge_sort(Xs, Compare, Sorted) :-
    deal(Xs, As, Bs), merge_sort(As, Compare, SA), merge_sort(Bs, Compare, SB), merge_by(SA, SB, Compare, Sorted).

deal([], [], []).
deal([X|Xs], [X|As], Bs) :- deal(Xs, Bs, As).

merge_by([], Ys, _, Ys) :- !.
merge_by(Xs, [], _, Xs) :- !.
merge_by([X|Xs], [Y|Ys], Compare, [Z|Zs]) :-
    call(Compare, Order, X, Y),
    ( Order == (>) -> Z = Y, merge_by([X|Xs], Ys, Compare, Zs) ; Z = X, merge_by(Xs, [Y|Ys], Compare, Zs) ).

% by hand
by_hand([], []) :- !.
by_hand([X], [X]) :- !.
by_hand(Xs, Sorted) :- deal(Xs, As, Bs), by_hand(As, SA), by_hand(Bs, SB), h_merge(SA, SB, Sorted).
h_merge([], Ys, Ys) :- !.
h_merge(Xs, [], Xs) :- !.
h_merge([X|Xs], [Y|Ys], [Z|Zs]) :-
    X = player(NX, SX), Y = player(NY, SY),
    (   ( SX == SY -> NX @> NY ; SY @> SX )
    ->  Z = Y, h_merge([X|Xs], Ys, Zs)
    ;   Z = X, h_merge(Xs, [Y|Ys], Zs)
    ).
