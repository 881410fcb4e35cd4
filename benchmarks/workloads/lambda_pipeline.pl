% Library list predicates with lambdas.
% dialect: swi
% entry: total(Orders, Total)
% setup: findall(order(I, Q, P), (between(1, 2000, I), Q is I mod 7, P is I mod 100), Orders)
% bench: total(Orders, _)
% ideal: by_hand(Orders, _)
% absent: maplist(
% absent: >>
% absent: call(
total(Orders, Total) :-
    include([order(_, Q, _)]>>(Q > 0), Orders, Live),
    maplist([order(_, N, P), V]>>(V is N * P), Live, Values),
    foldl([X, A, B]>>(B is A + X), Values, 0, Total).

% by hand
by_hand(Orders, Total) :- live(Orders, Live), values(Live, Values), sum(Values, 0, Total).
live([], []).
live([O|Os], L) :- ( O = order(_, Q, _), Q > 0 -> L = [O|T] ; L = T ), live(Os, T).
values([], []).
values([order(_, N, P)|Os], [V|Vs]) :- V is N * P, values(Os, Vs).
sum([], T, T).
sum([X|Xs], A, T) :- B is A + X, sum(Xs, B, T).
