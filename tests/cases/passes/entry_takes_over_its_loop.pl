% entry: join(A, C, B)
% query: join([1, 2], C, [3])
% query: join(A, [1, 2], B)
% absent: __
join(A, C, B) :- app(A, B, C).

app([], L, L).
app([X|T], L, [X|R]) :- app(T, L, R).
