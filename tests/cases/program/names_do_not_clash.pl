% entry: p(X, Y)
% query: p([1,2], Y)
:- dynamic((app__1/2, app_1/2, app__2/2)).
p(X, Y) :- app(X, [z], Y), \+ app__1(_, _), \+ app_1(_, _), \+ app__2(_, _).
app([], L, L).
app([H|T], L, [H|R]) :- app(T, L, R).
