% Several summaries of a list in one pass, each described by a start value and a step.
% dialect: swi
% entry: summary(Readings, Results)
% setup: findall(reading(K, V), (between(1, 800, I), K is I mod 3, V is I * 37 mod 101), Readings)
% bench: summary(Readings, _)
% ideal: by_hand(Readings, _)
% query: summary([], R)
% query: summary([reading(0, 5), reading(1, x)], R)
summary(Readings, Results) :-
    summarize([count, sum(value), highest(value), only(is_kind(0), sum(value))], Readings, Results).

value(reading(_, V), V).
is_kind(K, reading(K, _)).

summarize(Summaries, Xs, Results) :-
    maplist(start, Summaries, States),
    foldl(feed(Summaries), Xs, States, Results).
feed(Summaries, X, States0, States) :- maplist(step(X), Summaries, States0, States).

start(count, 0).
start(sum(_), 0).
start(highest(_), 0).
start(only(_, Summary), State) :- start(Summary, State).

step(_, count, N0, N) :- N is N0 + 1.
step(X, sum(Get), S0, S) :- call(Get, X, V), S is S0 + V.
step(X, highest(Get), H0, H) :- call(Get, X, V), H is max(H0, V).
step(X, only(Test, Summary), S0, S) :- ( call(Test, X) -> step(X, Summary, S0, S) ; S = S0 ).

% by hand
by_hand(Readings, Results) :- h_summary(Readings, 0, 0, 0, 0, Results).
h_summary([], N, S, H, Z, [N, S, H, Z]).
h_summary([reading(K, V)|Rs], N0, S0, H0, Z0, Results) :-
    N is N0 + 1, S is S0 + V, H is max(H0, V),
    ( K = 0 -> Z is Z0 + V ; Z = Z0 ),
    h_summary(Rs, N, S, H, Z, Results).
