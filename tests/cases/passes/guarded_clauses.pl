% Clauses that commit in turn become one, also under one key of the index.
% entry: sign(X, S)
% query: sign(1, S)
% query: sign(0, positive)
% query: sign(a, S)
% entry: split(L, P, Low, High)
% query: split([1, 5, 2], 3, Low, High)
% query: split([1, 5], 3, [], High)
% query: split(L, 3, [1], [])
% query: split(L, 3, [], [])
% present: S = zero
% present: Low = [X|
sign(X, S) :- X > 0, !, S = positive.
sign(X, S) :- X < 0, !, S = negative.
sign(_, zero).
split([X|L], P, [X|Low], High) :- X =< P, !, split(L, P, Low, High).
split([X|L], P, Low, [X|High]) :- split(L, P, Low, High).
split([], _, [], []).
