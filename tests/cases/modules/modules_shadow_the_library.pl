% Each module means its own thing by append/3, member/2 and last/2.
% dialect: swi
% entry: run(L, A, B, C, D, E)
% query: run([k-v], A, B, C, D, E)
:- module(shadows, [run/6]).
:- use_module(parts/own_lists, [joined/3, firsts/2, last/2 as final]).

member(_, _) :- throw(wrong).
run(L, A, B, C, D, E) :-
    joined([a], L, A), append([a], L, B), firsts(L, C), final([x], D), last([x], E).
