% The rows of a large table are analysed as one. Only what holds in all of them may decide a test.
% entry: numbers(Key, Kinds)
% entry: terms(Key, Kind)
% query: numbers([1, 2, 3, 4, 5], Kinds)
% query: numbers([1.5, 2, 3, 4, 5], Kinds)
% query: terms([1, 2, 3, 4, 5], Kind)
% query: terms([1, 2, 3, 4, f(a)], Kind)
% absent: number(
numbers([A, B, C, D, E], [Kind, Wider]) :-
    perm([1, 2, 3, 4, 5, 1.5], [A, B, C, D, E, Last]),
    write(Last),
    ( integer(Last) -> Kind = integer ; Kind = other ),
    ( number(Last) -> Wider = number ; Wider = other ).

terms([A, B, C, D, E], Kind) :-
    perm([1, 2, 3, 4, 5, f(_)], [A, B, C, D, E, Last]),
    nl,
    ( ground(Last) -> Kind = ground ; Kind = open ).

perm([], []).
perm([X|Xs], [Y|Ys]) :- take(Y, [X|Xs], Rest), perm(Rest, Ys).

take(X, [X|Xs], Xs).
take(X, [Y|Xs], [Y|Rest]) :- take(X, Xs, Rest).
