% The part of the driver that is for GNU Prolog, which has no modules. A program cannot redefine a
% builtin, and current_predicate/1 does not list names that start with `$`.

'$check_open'(File, Alias) :-
    open(File, append, _, [alias(Alias), reposition(false)]).

'$check_prepare_forks'.

% wait/2 gives the number of a signal as if it were an exit status.
'$check_in_fork'(Goal, Ending) :-
    fork_prolog(Child),
    (   Child =:= 0
    ->  ( catch(Goal, _, true) -> true ; true ),
        halt(0)
    ;   wait(Child, Status),
        ( Status =:= 11 -> Ending = signaled(Status) ; Ending = exited(Status) )
    ).

% The two steps of consult/1 are taken apart to tell the compiler's words from the program's.
'$check_load'([], _).
'$check_load'([Bytes|Files], Settings) :-
    atom_codes(File, Bytes),
    environ('BURNISH_BYTE_CODE', ByteCode),
    '$check_record'(compiling(file)),
    write_pl_state_file(ByteCode),
    spawn(pl2wam, ['-w', '--no-redef-error', '--pl-state', ByteCode, '-o', ByteCode, File], Status),
    '$check_record'(compiled(Status)),
    ( Status =:= 0 -> load(ByteCode) ; true ),
    '$check_load'(Files, Settings).

'$check_read'(Bytes, _, Term, Names) :-
    open_input_codes_stream(Bytes, In),
    read_term(In, Term, [variable_names(Names)]),
    read_term(In, Rest, []),
    close_input_codes_stream(In),
    (   Rest == end_of_file
    ->  true
    ;   throw(error(syntax_error(more_than_one_goal), _))
    ).

'$check_qualify'(_, Goal, Goal).

'$check_call'(Goal, Kind) :-
    call_det(Goal, Last),
    ( Last == true -> Kind = last_answer ; Kind = answer ).

'$check_reset_count' :-
    g_assign('$check_count', 0).

'$check_count'(Count) :-
    g_inc('$check_count', Count).

'$check_cpu_seconds'(Seconds) :-
    cpu_time(Milliseconds),
    Seconds is Milliseconds / 1000.

'$check_write'(Term) :-
    write_term('$check_out', Term,
               [quoted(true), numbervars(false), namevars(true), priority(699)]).

'$check_variable'(Prefix, Number, '$VARNAME'(Name)) :-
    format_to_atom(Name, '~w~w', [Prefix, Number]).

'$check_stand_in'(Term, '$domain'(Values)) :-
    fd_var(Term),
    (   fd_size(Term, Size),
        Size =< 1000
    ->  fd_dom(Term, Values)
    ;   fd_min(Term, Min),
        fd_max(Term, Max),
        Values = Min-Max
    ).
'$check_stand_in'(Term, error(Formal, _)) :-
    compound(Term),
    Term = error(Formal, Context),
    compound(Context),
    Context = _/_.

'$check_normal_form'(Term, Normal, []) :-
    '$check_plain'(Term, Normal),
    '$check_number_variables'(Normal, '_').
