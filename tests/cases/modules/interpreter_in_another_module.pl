% The interpreter disappears, and what it leaves calls its module's own predicates.
% dialect: swi
% entry: area(W, L, A)
% query: area(3, [a, b], A), findall(V, calls(V), Vs)
% query: area(x, [], A)
% absent: look_up
% absent: value(
:- use_module(parts/calculator).

area(W, L, A) :- value(noted(var(w) + length(L)) + num(1), [h-0, w-W], A0), A is_now num(A0).

look_up(_, _, wrong).
count(_, _, wrong).
