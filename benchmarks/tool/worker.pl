% The portable part of a process that runs the timed goals of one program.
% It reads commands from descriptor 3, and answers each with a number on descriptor 4.

'$bench_serve' :-
    open('/dev/fd/3', read, In, [reposition(false)]),
    open('/dev/fd/4', write, Out, [reposition(false)]),
    '$bench_serve'(In, Out, []).

'$bench_serve'(In, Out, Goals0) :-
    read(In, Command),
    (   Command == end_of_file
    ->  halt
    ;   '$bench_obey'(Command, Goals0, Goals, Reply)
    ->  write(Out, Reply),
        nl(Out),
        flush_output(Out),
        '$bench_serve'(In, Out, Goals)
    ).

'$bench_obey'(load(File), Goals, Goals, 0) :-
    consult(File).
'$bench_obey'(add(Setup, Goal), Goals, [Timed|Goals], 0) :-
    '$bench_prepare'(Setup, Goal, Timed).
'$bench_obey'(run(Count), Goals, Goals, Seconds) :-
    '$bench_seconds'(Start),
    '$bench_run_all'(Goals, Count),
    '$bench_seconds'(End),
    Seconds is End - Start.

% Only a goal that throws or has too many answers pays for being watched. The trial run also loads
% what the goal needs and grows the stacks.
'$bench_prepare'(Setup, Goal, Timed) :-
    once(Setup),
    (   catch(\+ '$bench_reaches_limit'(Goal), _, fail)
    ->  Timed = Goal
    ;   Timed = catch('$bench_reaches_limit'(Goal), _, true)
    ).

'$bench_reaches_limit'(Goal) :-
    '$bench_reset_count',
    call(Goal),
    '$bench_count'(Count),
    Count >= 10000,
    !.

'$bench_run_all'([], _).
'$bench_run_all'([Goal|Goals], Count) :-
    (   between(1, Count, _),
        call(Goal),
        fail
    ;   '$bench_run_all'(Goals, Count)
    ).
