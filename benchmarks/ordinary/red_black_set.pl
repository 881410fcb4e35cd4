% Removes duplicates with a red-black tree.
% entry: distinct_keys(Keys, Sorted)
% setup: findall(K, (between(1, 500, I), K is I * 7919 mod 401), Keys)
% bench: distinct_keys(Keys, _)
% query: distinct_keys([], S)
% query: distinct_keys([c, 1, b, a, c, f(_)], S)
distinct_keys(Keys, Sorted) :- add_all(Keys, nil, Tree), keys(Tree, Sorted, []).

add_all([], T, T).
add_all([K|Ks], T0, T) :- add(T0, K, t(_, L, X, R)), add_all(Ks, t(black, L, X, R), T).

add(nil, K, t(red, nil, K, nil)).
add(t(C, L, X, R), K, T) :- K @< X, !, add(L, K, L1), balance(C, L1, X, R, T).
add(t(C, L, X, R), K, T) :- K @> X, !, add(R, K, R1), balance(C, L, X, R1, T).
add(t(C, L, X, R), _, t(C, L, X, R)).

balance(black, L, X, R, T) :- rotate(L, X, R, T), !.
balance(C, L, X, R, t(C, L, X, R)).

rotate(t(red, t(red, A, X, B), Y, C), Z, D, T) :- rebuilt(A, X, B, Y, C, Z, D, T).
rotate(t(red, A, X, t(red, B, Y, C)), Z, D, T) :- rebuilt(A, X, B, Y, C, Z, D, T).
rotate(A, X, t(red, t(red, B, Y, C), Z, D), T) :- rebuilt(A, X, B, Y, C, Z, D, T).
rotate(A, X, t(red, B, Y, t(red, C, Z, D)), T) :- rebuilt(A, X, B, Y, C, Z, D, T).

rebuilt(A, X, B, Y, C, Z, D, t(red, t(black, A, X, B), Y, t(black, C, Z, D))).

keys(nil, Ks, Ks).
keys(t(_, L, X, R), Ks0, Ks) :- keys(L, Ks0, [X|Ks1]), keys(R, Ks1, Ks).
