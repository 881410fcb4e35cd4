% entry: p(L)
% query: p([a,a,a])
p(L) :- copy(L, M), odds(M, O), alike(O, M).
copy([], []).
copy([H|T], [H|R]) :- copy(T, R).
odds([], []).
odds([H], [H]).
odds([H,_|T], [H|R]) :- odds(T, R).
alike(X, X).
