% The part of the worker that is for GNU Prolog's native compiler.
:- foreign('$bench_seconds'(-float), [fct_name(bench_seconds)]).
:- include('worker.pl').
:- initialization('$bench_serve').

'$bench_reset_count' :-
    g_assign('$bench_count', 0).

'$bench_count'(Count) :-
    g_inc('$bench_count', Count).
