% dialect: swi
% entry: all(L)
% query: all(L)
all(L) :- collect(yield_all([1, 2, 3]), L).
yield_all([]).
yield_all([X|Xs]) :- shift(X), yield_all(Xs).
collect(Goal, L) :- reset(Goal, X, Rest), ( Rest == 0 -> L = [] ; L = [X|T], collect(Rest, T) ).
