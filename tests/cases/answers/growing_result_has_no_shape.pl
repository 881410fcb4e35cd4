% A list of any length is handed back whole, so that its reader can still be fused with the loop.
% entry: ends_with(L, X, Y)
% query: ends_with([a, b, c], d, Y)
% query: ends_with([], d, e)
% absent: final
ends_with(L, X, Y) :- app(L, [X], M), final(Y, M).

app([], L, L).
app([X|T], L, [X|R]) :- app(T, L, R).

final(X, [X]).
final(X, [_|T]) :- final(X, T).
