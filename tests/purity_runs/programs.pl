% Predicates whose purity depends on the call, and look-alikes that are never pure.
app([], L, L).
app([H|T], L, [H|R]) :- app(T, L, R).

nrev([], []).
nrev([H|T], R) :- nrev(T, S), app(S, [H], R).

elem(X, [X|_]).
elem(X, [_|T]) :- elem(X, T).

qsort([], []).
qsort([X|Xs], Sorted) :-
    split(Xs, X, Low, High), qsort(Low, Left), qsort(High, Right), app(Left, [X|Right], Sorted).

split([], _, [], []).
split([X|Xs], P, [X|Low], High) :- X =< P, split(Xs, P, Low, High).
split([X|Xs], P, Low, [X|High]) :- X > P, split(Xs, P, Low, High).

ordered([]).
ordered([_]).
ordered([X, Y|T]) :- X =< Y, ordered([Y|T]).

size([], 0).
size([_|T], N) :- size(T, M), N is M + 1.

total([], S, S).
total([X|T], A, S) :- B is A + X, total(T, B, S).

ratio(X, Y, Z) :- Z is X / Y.
rest(X, Y, Z) :- Z is X mod Y.
square(X, Y) :- Y is X * X.
halved(X, Y) :- H is X / 2, Y is H >> 1.

larger(X, Y, X) :- X >= Y, !.
larger(_, Y, Y).

sign(X, S) :- ( X < 0 -> S = a ; S = b ).
guarded(X, Y) :- ( integer(X) -> Y is X + 1 ; Y = a ).
unguarded(X, Y) :- ( integer(X) -> Y = a ; Y is X + 1 ).
first(X, L) :- elem(X, L), !.
only(X, L) :- once(elem(X, L)).
absent(X, L) :- \+ elem(X, L).
soft(X, L, Y) :- ( elem(X, L) *-> Y = a ; Y = b ).
cut_early(a, Y) :- !, Y = 1.
cut_early(_, 2).
cut_late(X, Y) :- elem(Y, [a, b]), X = Y, !.
cut_inside(X, Y) :- ( X = a, ! ; Y = b ).
cut_inside(_, 1).

bound_late(X) :- X > 0, X = 1.
bound_early(X) :- X = 1, X > 0.
bound_in_one_branch(X, Y) :- ( X = 1 ; Y = 1 ), X > 0.
bound_in_negation(X) :- \+ \+ X = 1, X > 0.
aliased(X, Y) :- X = Y, Y > 0.
tested_after_binding(X) :- elem(X, [a, _]), atom(X).

unbound(X) :- var(X).
apart(X, Y) :- X \== Y.
clash(X, Y) :- X \= Y.
before(X, Y) :- X @< Y.
copied(X, Y) :- copy_term(X, Y).
named(X, N) :- functor(X, N, _).
letters(X, N) :- atom_length(X, N).
sorted(X, Y) :- msort(X, Y).
every(L, Xs) :- findall(X, elem(X, L), Xs).
all_small(L) :- forall(elem(X, L), X < 2).
tried(X, Y) :- catch(Y is X + 1, error(type_error(_, _), _), Y = a).
called(G) :- call(G).
thrown(a) :- throw(ball).
thrown(b).
missing(a) :- undefined_anywhere.
missing(b).

loud([]).
loud([X|T]) :- ( X == a -> write(X) ; true ), loud(T).
:- dynamic seen/1.
remember(X) :- assertz(seen(X)), retract(seen(_)).

up(X) :- up(s(X)).
still([_|T]) :- still([a|T]).
turn([_|T], L) :- turn(L, [a|T]).
trade([], _).
trade([_|T], L) :- trade(L, T).
even([]).
even([_|T]) :- odd(T).
odd([_|T]) :- even(T).
by_element([X|_]) :- by_element(X).
down(0).
down(N) :- M is N - 1, down(M).
endless(L) :- app(_, L, _).
tied(X, Y) :- X = [a|Y], app(X, [], _).
knot(L) :- X = [L|X], app(X, [], _).

keys(leaf, []).
keys(node(L, K, R), Ks) :- keys(L, A), keys(R, B), app(A, [K|B], Ks).
