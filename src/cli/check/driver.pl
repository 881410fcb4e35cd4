% The portable part of the driver that loads programs, runs queries and reports what happens.
% driver_swi.pl or driver_gnu.pl comes before it; transcript.cpp reads what it writes.
%
% The job file holds one term, jobs(Settings, [job(Files, Module, Queries), ...]), with each text as
% a list of bytes. It is read before any program, so no program's operators or flags affect it.

'$check_main'(JobFile) :-
    open(JobFile, read, In),
    read(In, jobs(Settings, Jobs)),
    close(In),
    % Streams of their own keep the records clear of the program's redirections and columns.
    '$check_open'('/dev/stdout', '$check_out'),
    '$check_open'('/dev/stderr', '$check_err'),
    (   Jobs = [Job]
    ->  '$check_job'(Job, Settings)
    ;   '$check_prepare_forks',
        '$check_forked_jobs'(Jobs, Settings)
    ),
    halt(0).

% A fork is as fresh as a new process and much cheaper.
'$check_forked_jobs'([], _).
'$check_forked_jobs'([Job|Jobs], Settings) :-
    '$check_in_fork'('$check_job'(Job, Settings), Ending),
    '$check_record'(Ending),
    '$check_forked_jobs'(Jobs, Settings).

'$check_job'(job(Files, Module, Queries), Settings) :-
    '$check_record'(begin(program)),
    '$check_load'(Files, Settings),
    '$check_queries'(Queries, Module, Settings),
    '$check_record'(finished(program)).

'$check_queries'([], _, _).
'$check_queries'([Query|Queries], Module, Settings) :-
    '$check_record'(begin(query)),
    \+ \+ '$check_query'(Query, Module, Settings),
    '$check_queries'(Queries, Module, Settings).

'$check_query'(Bytes, Module, settings(Mode, Limit, _)) :-
    catch('$check_read'(Bytes, Module, Term, Names), error(Problem, _), true),
    (   nonvar(Problem)
    ->  '$check_report'(malformed, Problem)
    ;   \+ callable(Term)
    ->  '$check_report'(malformed, not_callable(Term))
    ;   Mode == time
    ->  Term = (Setup0, Goal0),
        '$check_qualify'(Module, Setup0, Setup),
        '$check_qualify'(Module, Goal0, Goal),
        catch((Setup -> '$check_time'(Goal, Limit) ; true), _, true)
    ;   term_variables(Term, Variables),
        '$check_bindings'(Variables, Names, Bindings),
        '$check_qualify'(Module, Term, Goal),
        catch('$check_answers'(Goal, Bindings, Limit), Ball, '$check_thrown'(Ball))
    ).

% Anonymous variables are part of the answer too.
'$check_bindings'([], _, []).
'$check_bindings'([Variable|Variables], Names, [Name = Variable|Bindings]) :-
    '$check_name'(Names, Variable, Name),
    '$check_bindings'(Variables, Names, Bindings).

'$check_name'([], _, '_').
'$check_name'([Name0 = Other|Names], Variable, Name) :-
    (   Other == Variable
    ->  Name = Name0
    ;   '$check_name'(Names, Variable, Name)
    ).

'$check_answers'(Goal, Bindings, Limit) :-
    '$check_reset_count',
    (   '$check_call'(Goal, Kind),
        '$check_answer'(Kind, Bindings),
        '$check_count'(Count),
        Count >= Limit
    ->  '$check_record'(limit(Limit))
    ;   '$check_record'(exhausted(query))
    ).

'$check_thrown'(Ball) :-
    (   subsumes_term(error(resource_error(_), _), Ball)
    ->  '$check_record'(resource(error)),
        halt(0)
    ;   subsumes_term(error(_, _), Ball)
    ->  Ball = error(Formal, _),
        '$check_report'(exception, error(Formal, _))
    ;   '$check_report'(exception, Ball)
    ).

% Timing

'$check_time'(Goal, Limit) :-
    open('/dev/null', write, Null),
    set_output(Null),
    % Only a goal that throws or has too many answers pays for being watched.
    (   catch(\+ '$check_reaches'(Goal, Limit), _, fail)
    ->  Timed = Goal
    ;   Timed = catch('$check_reaches'(Goal, Limit), _, true)
    ),
    '$check_calibrate'(Timed, 1, Count, First),
    (   First > 0.5
    ->  Best = First
    ;   '$check_seconds'(Timed, Count, Second),
        '$check_seconds'(Timed, Count, Third),
        Best is min(First, min(Second, Third))
    ),
    Each is Best / Count,
    close(Null),
    '$check_record'(time(Each)).

'$check_reaches'(Goal, Limit) :-
    '$check_reset_count',
    call(Goal),
    '$check_count'(Count),
    Count >= Limit,
    !.

'$check_calibrate'(Goal, Count0, Count, Seconds) :-
    '$check_seconds'(Goal, Count0, Seconds0),
    (   Seconds0 >= 0.04
    ->  Count = Count0,
        Seconds = Seconds0
    ;   Count1 is ceiling(Count0 * 0.05 / max(Seconds0, 0.002)),
        '$check_calibrate'(Goal, Count1, Count, Seconds)
    ).

'$check_seconds'(Goal, Count, Seconds) :-
    '$check_record'(begin(round)),
    '$check_cpu_seconds'(Start),
    (   between(1, Count, _),
        call(Goal),
        fail
    ;   '$check_cpu_seconds'(End)
    ),
    Seconds is End - Start.

% Records

'$check_record'(Record) :-
    Record =.. [Kind, Detail],
    '$check_start'(Kind),
    write('$check_out', Detail),
    '$check_finish'.

'$check_report'(Kind, Term) :-
    \+ \+ ( '$check_normal_form'(Term, Normal, _),
            '$check_start'(Kind),
            '$check_write'(Normal),
            '$check_finish' ).

'$check_answer'(Kind, Bindings) :-
    \+ \+ ( '$check_normal_form'(Bindings, Normal, Constraints),
            '$check_start'(Kind),
            '$check_write_answer'(Normal, Constraints, ''),
            '$check_finish' ).

'$check_write_answer'([], [], Separator) :-
    !,
    ( Separator == '' -> write('$check_out', true) ; true ).
'$check_write_answer'([], [Constraint|Constraints], Separator) :-
    !,
    write('$check_out', Separator),
    '$check_write'(Constraint),
    '$check_write_answer'([], Constraints, ', ').
'$check_write_answer'([Name = Value|Bindings], Constraints, Separator) :-
    format('$check_out', '~w~w = ', [Separator, Name]),
    '$check_write'(Value),
    '$check_write_answer'(Bindings, Constraints, ', ').

% Standard error gets an empty record for each one on standard output, so the two can be aligned.
'$check_start'(Kind) :-
    catch((flush_output(user_output), flush_output(user_error)), _, true),
    write('$check_err', '\1\check\2\\3\'),
    flush_output('$check_err'),
    format('$check_out', '\1\check\2\~w ', [Kind]).

'$check_finish' :-
    write('$check_out', '\3\'),
    flush_output('$check_out').

% Normal forms

% Plain is a finite tree that shows nothing which may differ between two right runs.
'$check_plain'(Term, Plain) :-
    (   acyclic_term(Term)
    ->  Finite = Term
    ;   '$check_unroll'(Term, 100, 1000, _, Finite)
    ),
    '$check_mask'(Finite, Plain).

% Equal cyclic terms may be laid out differently, so what is compared is a prefix of the tree.
'$check_unroll'(Term, Depth, Budget0, Budget, Finite) :-
    (   acyclic_term(Term)
    ->  Finite = Term,
        Budget = Budget0
    ;   ( Depth =< 0 ; Budget0 =< 0 )
    ->  Finite = '...',
        Budget = Budget0
    ;   Term =.. [Name|Arguments],
        ( Term = [_|_] -> Below is Depth - 1 ; Below is Depth - 10 ),
        Budget1 is Budget0 - 1,
        '$check_unroll_all'(Arguments, Below, Budget1, Budget, Finites),
        Finite =.. [Name|Finites]
    ).

'$check_unroll_all'([], _, Budget, Budget, []).
'$check_unroll_all'([Term|Terms], Depth, Budget0, Budget, [Finite|Finites]) :-
    '$check_unroll'(Term, Depth, Budget0, Budget1, Finite),
    '$check_unroll_all'(Terms, Depth, Budget1, Budget, Finites).

'$check_mask'(Term, Masked) :-
    (   '$check_stand_in'(Term, StandIn)
    ->  '$check_mask'(StandIn, Masked)
    ;   \+ compound(Term)
    ->  Masked = Term
    ;   Term = [Head|Tail]
    ->  Masked = [MaskedHead|MaskedTail],
        '$check_mask'(Head, MaskedHead),
        '$check_mask'(Tail, MaskedTail)
    ;   \+ arg(1, Term, _)
    ->  Masked = Term
    ;   Term =.. [Name|Arguments],
        '$check_mask'(Arguments, MaskedArguments),
        Masked =.. [Name|MaskedArguments]
    ).

'$check_number_variables'(Term, Prefix) :-
    term_variables(Term, Variables),
    '$check_number_variables'(Variables, Prefix, 1).

'$check_number_variables'([], _, _).
'$check_number_variables'([Variable|Variables], Prefix, Number) :-
    '$check_variable'(Prefix, Number, Variable),
    Next is Number + 1,
    '$check_number_variables'(Variables, Prefix, Next).
