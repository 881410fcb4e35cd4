% The part of the worker that is for SWI-Prolog, which also counts inferences.
:- include(worker).

'$bench_seconds'(Seconds) :-
    statistics(cputime, Seconds).

'$bench_reset_count' :-
    set_flag('$bench_count', 0).

'$bench_count'(Count) :-
    get_flag('$bench_count', Before),
    Count is Before + 1,
    set_flag('$bench_count', Count).

% The count is written last, on a line of its own.
'$bench_write_inferences'(Setup, Goal) :-
    '$bench_prepare'(Setup, Goal, Timed),
    '$bench_inferences'('$bench_one_inference', Overhead),
    '$bench_inferences'(Timed, Total),
    Count is Total - Overhead + 1,
    format(user_output, '~n~d', [Count]),
    fail.

'$bench_inferences'(Goal, Count) :-
    statistics(inferences, Start),
    (   call(Goal),
        fail
    ;   statistics(inferences, End)
    ),
    Count is End - Start.

'$bench_one_inference'.
