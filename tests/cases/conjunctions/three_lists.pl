% The first list is walked once: no list is left between two calls.
% entry: three(A, B, C, R)
% query: three([1,2], [3], [4], R)
% query: three([1|A], [2], C, R)
% query: three(A, [x], [y], R)
% absent: Between
three(A, B, C, R) :- app(A, B, Between), app(Between, C, R).
app([], L, L).
app([H|T], L, [H|R]) :- app(T, L, R).
