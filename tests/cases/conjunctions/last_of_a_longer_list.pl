% entry: p(L, X, Last)
% query: p([1,2,3], 4, Last)
% query: p(L, 4, Last)
% query: p([1,2], 4, 5)
% absent: Between
p(L, X, Last) :- app(L, [X], Between), final(Last, Between).
app([], L, L).
app([H|T], L, [H|R]) :- app(T, L, R).
final(X, [X]).
final(X, [_|T]) :- final(X, T).
