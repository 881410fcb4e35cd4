% dialect: swi
% entry: moved(P)
% entry: changed(X, Y)
% entry: typed(V, R)
% entry: six(N)
% query: moved(P)
% query: changed(X, Y)
% query: typed(2, R)
% query: typed(3, R)
% query: six(N)
% present: six(6)
% absent: unused
:- use_module(library(record)).
:- record point(x:integer=0, y=0).
:- record box(size:even).
is_even(N) :- 0 is N mod 2.
moved(P) :- make_point([y(2)], P0), set_x_of_point(5, P0, P).
changed(X, Y) :- P = point(1, 2), set_x_of_point(7, P), P = point(X, _), point_y(P, Y).
typed(V, R) :- ( is_box(box(V)) -> R = yes ; R = no ).
six(N) :- N is 2 * 3.
unused.
