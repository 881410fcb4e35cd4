% The part of the driver that is for SWI-Prolog. It calls builtins only, from a module that does not
% inherit from `user`, so a program can neither see it nor redefine what it uses.
:- module('$check', []).
:- set_module(base(system)).
:- set_random(seed(1)).

'$check_open'(File, Alias) :-
    open(File, append, _, [alias(Alias), encoding(utf8)]).

% Does once what each fork would do on its first use of the library.
'$check_prepare_forks' :-
    set_prolog_gc_thread(false),
    use_module(library(unix), [fork/1, wait/2]),
    use_module(library(lists), []),
    use_module(library(apply), []),
    use_module(library(dif), []),
    use_module(library(error), []),
    \+ predicate_property('$check_absent', defined).

'$check_in_fork'(Goal, Ending) :-
    fork(Child),
    (   Child == child
    ->  ignore(catch(Goal, _, true)),
        halt(0)
    ;   wait(Child, Ending)
    ).

'$check_load'(Files, settings(_, _, OptimiseUnify)) :-
    set_prolog_flag(optimise_unify, OptimiseUnify),
    asserta((user:thread_message_hook(Message, Level, Lines) :-
                 '$check':'$check_message'(Level, Message, Lines)), Hook),
    forall('$check_member'(Bytes, Files),
           ( string_bytes(File, Bytes, utf8),
             catch(load_files(user:File, []), Ball, print_message(error, Ball)) )),
    erase(Hook).

'$check_member'(Element, [First|Rest]) :-
    ( Element = First ; '$check_member'(Element, Rest) ).

% What the program itself prints as a message is output, less the place that the system would add.
'$check_message'(Level, Message, Lines) :-
    memberchk(Level, [warning, error]),
    (   Message = format(_, _)
    ->  print_message_lines(user_error, '', Lines)
    ;   '$check_message_kind'(Message, Kind),
        '$check_start'(warning),
        format('$check_out', '~w ~q\t', [Level, Kind]),
        print_message_lines('$check_out', '', Lines),
        '$check_finish'
    ).

'$check_message_kind'(error(Formal, _), Kind) :-
    nonvar(Formal),
    !,
    functor(Formal, Kind, _).
'$check_message_kind'(Message, Kind) :-
    functor(Message, Kind, _).

'$check_read'(Bytes, Module, Term, Names) :-
    string_bytes(Text, Bytes, utf8),
    '$check_qualify'(Module, true, Name:_),
    open_string(Text, In),
    read_term(In, Term, [variable_names(Names), module(Name)]),
    read_term(In, Rest, [module(Name)]),
    close(In),
    (   Rest == end_of_file
    ->  true
    ;   throw(error(syntax_error(more_than_one_goal), _))
    ).

'$check_qualify'(Bytes, Goal, Module:Goal) :-
    string_bytes(Text, Bytes, utf8),
    atom_string(Module, Text).

'$check_call'(Goal, Kind) :-
    prolog_current_choice(Before),
    call(Goal),
    prolog_current_choice(After),
    ( Before == After -> Kind = last_answer ; Kind = answer ).

'$check_reset_count' :-
    set_flag('$check_count', 0).

'$check_count'(Count) :-
    get_flag('$check_count', Before),
    Count is Before + 1,
    set_flag('$check_count', Count).

'$check_cpu_seconds'(Seconds) :-
    statistics(cputime, Seconds).

'$check_write'(Term) :-
    write_term('$check_out', Term,
               [ quoted(true), ignore_ops(true), numbervars(false), module(system),
                 portray_goal('$check_write_variable') ]).

'$check_write_variable'('$check_variable'(Prefix, Number), _) :-
    format('~w~w', [Prefix, Number]).

'$check_variable'(Prefix, Number, '$check_variable'(Prefix, Number)).

'$check_stand_in'(Term, error(Formal, _)) :-
    subsumes_term(error(_, context(_, _)), Term),
    arg(1, Term, Formal).
'$check_stand_in'(Term, '$dict'(Tag, Pairs)) :-
    is_dict(Term),
    dict_pairs(Term, Tag, Pairs).
'$check_stand_in'(Term, '$blob'(Type)) :-
    blob(Term, Type),
    \+ atom(Term),
    Term \== [],
    Type \== reserved_symbol.

'$check_normal_form'(Term, Normal, Constraints) :-
    copy_term(Term, Copy, Goals),
    '$check_plain'(Copy, Normal),
    term_variables(Normal, Variables),
    findall(Constraint,
            ( '$check_member'(Goal, Goals),
              '$check_constraint'(Goal, Variables, Constraint) ),
            Unsorted),
    sort(Unsorted, Constraints),
    '$check_number_variables'(Variables, '_').

'$check_constraint'(Goal, Variables, Constraint) :-
    '$check_comparable'(Goal, Variables, Comparable),
    '$check_plain'(Comparable, Constraint),
    '$check_number_variables'(Variables, '_'),
    '$check_number_variables'(Constraint, '_G').

% How dif/2 words a constraint depends on the order of bindings; the instance it forbids does not.
'$check_comparable'(dif(Left, Right), Variables, dif(Variables, Forbidden)) :-
    !,
    copy_term(Variables-Left-Right, Forbidden-Same-Same).
% A delayed goal may call renamed predicates.
'$check_comparable'(freeze(Variable, _), _, freeze(Variable, '...')) :-
    !.
'$check_comparable'(when(Condition, _), _, when(Condition, '...')) :-
    !.
'$check_comparable'(Goal, _, Goal).
