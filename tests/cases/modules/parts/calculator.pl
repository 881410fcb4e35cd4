:- module(calculator, [value/3, op(700, xfx, is_now), is_now/2, calls/1]).
:- dynamic calls/1.

value(num(N), _, N).
value(var(Name), Env, V) :- look_up(Name, Env, V).
value(A + B, Env, V) :- value(A, Env, X), value(B, Env, Y), V is X + Y.
value(noted(A), Env, V) :- value(A, Env, V), assertz(calls(V)).
value(length(L), _, V) :- count(L, 0, V).

look_up(Name, [Key-Value|Env], V) :- ( Name == Key -> V = Value ; look_up(Name, Env, V) ).

count([], N, N).
count([_|T], N0, N) :- N1 is N0 + 1, count(T, N1, N).

V is_now E :- value(E, [], V).
