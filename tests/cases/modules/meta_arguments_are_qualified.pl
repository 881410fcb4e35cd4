% A meta-predicate may look at the qualifier that its argument gets.
% dialect: swi
% entry: run(T, A, B, C, D, E, F)
% query: run(t, A, B, C, D, E, F)
% query: run(m:t, A, B, C, D, E, F)
% query: run(_, A, B, C, D, E, F)
:- module(caller, [run/7]).
:- use_module(parts/higher).

run(T, A, B, C, D, E, F) :-
    whose(a, A), whose(x:y:z, B), whose(T, C), whose(n:T, D), context(E), higher:context(F).
