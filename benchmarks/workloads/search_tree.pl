% A search tree that carries its comparator and its way to combine values, used to total sales.
% entry: totals(Sales, Totals)
% setup: findall(sale(K, I), (between(1, 700, I), K is I * 7919 mod 101), Sales)
% bench: totals(Sales, _)
% ideal: by_hand(Sales, _)
% query: totals([], T)
% query: totals([sale(2, 1), sale(1, 5), sale(2.0, 3)], T)
% query: totals([sale(1, 1), sale(pen, 1)], T)
totals(Sales, Totals) :-
    new_map(numeric, add, Empty), fold(Sales, record_sale, Empty, Map), map_pairs(Map, Totals).

record_sale(sale(Item, Amount), Map0, Map) :- map_put(Map0, Item, Amount, Map).
numeric(Order, A, B) :- ( A < B -> Order = (<) ; A > B -> Order = (>) ; Order = (=) ).
add(A, B, C) :- C is A + B.

fold([], _, A, A).
fold([X|Xs], Step, A0, A) :- call(Step, X, A0, A1), fold(Xs, Step, A1, A).

new_map(Compare, Combine, map(Compare, Combine, nil)).
map_put(map(Compare, Combine, T0), K, V, map(Compare, Combine, T)) :- insert(T0, Compare, Combine, K, V, T).
map_pairs(map(_, _, Tree), Pairs) :- in_order(Tree, Pairs, []).

insert(nil, _, _, K, V, t(nil, K, V, nil)).
insert(t(L, K0, V0, R), Compare, Combine, K, V, T) :-
    call(Compare, Order, K, K0), insert(Order, L, K0, V0, R, Compare, Combine, K, V, T).

insert(<, L, K0, V0, R, Compare, Combine, K, V, t(L1, K0, V0, R)) :- insert(L, Compare, Combine, K, V, L1).
insert(>, L, K0, V0, R, Compare, Combine, K, V, t(L, K0, V0, R1)) :- insert(R, Compare, Combine, K, V, R1).
insert(=, L, K0, V0, R, _, Combine, _, V, t(L, K0, V1, R)) :- call(Combine, V0, V, V1).

in_order(nil, Ps, Ps).
in_order(t(L, K, V, R), Ps0, Ps) :- in_order(L, Ps0, [K-V|Ps1]), in_order(R, Ps1, Ps).

% by hand
by_hand(Sales, Totals) :- h_add_all(Sales, nil, Tree), in_order(Tree, Totals, []).
h_add_all([], T, T).
h_add_all([sale(K, V)|Sales], T0, T) :- h_add(T0, K, V, T1), h_add_all(Sales, T1, T).
h_add(nil, K, V, t(nil, K, V, nil)).
h_add(t(L, K0, V0, R), K, V, T) :-
    (   K < K0 -> T = t(L1, K0, V0, R), h_add(L, K, V, L1)
    ;   K > K0 -> T = t(L, K0, V0, R1), h_add(R, K, V, R1)
    ;   V1 is V0 + V, T = t(L, K0, V1, R)
    ).
