% Watches the calls and exits of a running program, and compares them with inferred patterns.
% Each analysis must have a node whose call pattern holds of the call, and whose success pattern
% holds of the exit. The first fault goes to the report and ends the process.
:- module(recorder, []).
:- set_module(base(system)).
:- use_module(properties).
:- use_module(library(lists), [member/2]).
:- use_module(library(prolog_wrap), [wrap_predicate/4]).

:- dynamic
    analysis/1,         % Name
    predicate/2,        % Name, Arity
    call_pattern/6,     % Name, Arity, Analysis, Node, Variables, Properties
    success_pattern/4,  % Node, Analysis, Variables, Properties
    setting/2.          % report, density, max_calls or is_strict, and its value

% Before the program is loaded.
prepare(File) :-
    open(File, read, In, [encoding(utf8)]),
    repeat,
    read_term(In, Fact, []),
    ( Fact == end_of_file -> ! ; add(Fact), fail ),
    close(In).

add(call_pattern(Name, Arity, Analysis, Node, Variables, Properties)) =>
    prepared(Variables, Properties, Prepared),
    assertz(call_pattern(Name, Arity, Analysis, Node, Variables, Prepared)).
add(success_pattern(Node, Analysis, Variables, Properties)) =>
    prepared(Variables, Properties, Prepared),
    assertz(success_pattern(Node, Analysis, Variables, Prepared)).
add(Fact) => assertz(Fact).

% After it is loaded.
watch(Module) :-
    forall(( predicate(Name, Arity),
             functor(Head, Name, Arity),
             current_predicate(Name, Module:Head),
             predicate_property(Module:Head, implementation_module(Module)) ),
           ( Head =.. [_|Arguments],
             format(atom(Counter), '~q/~w', [Name, Arity]),
             wrap_predicate(Module:Head, recorder, Wrapped,
                            recorder:observe(Counter, Name/Arity, Arguments, Wrapped)) )).

run(Goal) :-
    Answers = answers(0),
    ignore(( catch(Goal, _, true), count(Answers, 25) )),
    report_totals.

% Whether this is the last of so many.
count(Counter, Limit) :-
    arg(1, Counter, Before),
    Count is Before + 1,
    nb_setarg(1, Counter, Count),
    Count >= Limit.

observe(Counter, Predicate, Arguments, Wrapped) :-
    (   is_compared(Counter, Arguments)
    ->  guarded(check_call(Predicate, Arguments, Candidates)),
        copy_term_nat(Arguments, Call),
        Exits = exits(0),
        call(Wrapped),
        (   ( count(Exits, 10) ; \+ is_small(Arguments) )
        ->  true
        ;   guarded(check_exit(Predicate, Call, Arguments, Candidates))
        )
    ;   call(Wrapped)
    ).

% The first calls of each predicate, and then ever fewer.
is_compared(Counter, Arguments) :-
    flag(calls, Calls, Calls + 1),
    ( setting(max_calls, Calls) -> report_totals, halt(0) ; true ),
    flag(Counter, Count, Count + 1),
    setting(density, Density),
    Count mod (1 + Count // Density) =:= 0,
    is_small(Arguments).

is_small(Term) :-
    '$term_size'(Term, 3000, _).

guarded(Check) :-
    catch(Check, error(Formal, _), check_error(Formal)).

check_error(resource_error(_)) => report_totals, halt(0).
check_error(Formal) => fault("cannot check: ~q", [Formal]).

check_call(Name/Arity, Arguments, Candidates) :-
    flag(compared_calls, Count, Count + 1),
    findall(Analysis-Nodes,
            ( analysis(Analysis),
              findall(Node,
                      ( call_pattern(Name, Arity, Analysis, Node, Variables, Properties),
                        satisfies(Arguments, Variables, Properties) ),
                      Nodes) ),
            Candidates),
    forall(member(Analysis-[], Candidates),
           ( findall(Node, call_pattern(Name, Arity, Analysis, Node, _, _), Nodes),
             nodes_text(Analysis, Nodes, Text),
             fault("~w: no call pattern of ~q holds of ~p~n~w",
                   [Analysis, Name/Arity, Arguments, Text]) )).

check_exit(Predicate, Call, Arguments, Candidates) :-
    flag(compared_exits, Count, Count + 1),
    forall(( member(Analysis-Matching, Candidates),
             ( setting(is_strict, true) -> member(One, Matching), Nodes = [One] ; Nodes = Matching ),
             \+ ( member(Node, Nodes),
                  success_pattern(Node, Analysis, Variables, Properties),
                  satisfies(Arguments, Variables, Properties) ) ),
           ( nodes_text(Analysis, Nodes, Text),
             fault("~w: a success pattern of ~q is false of ~p, called with ~p~n~w",
                   [Analysis, Predicate, Arguments, Call, Text]) )).

nodes_text(Analysis, Nodes, Text) :-
    with_output_to(string(Text), forall(member(Node, Nodes), write_node(Analysis, Node))).

write_node(Analysis, Node) :-
    call_pattern(_, _, Analysis, Node, Variables, Call),
    ( success_pattern(Node, Analysis, Variables, Success) -> true ; Success = fail ),
    numbervars(Variables-Call-Success, 0, _),
    format("  call:    ~p~n  success: ~p~n", [Call, Success]).

fault(Format, Arguments) :-
    report("fault ", []),
    report(Format, Arguments),
    halt(0).

report_totals :-
    flag(compared_calls, Calls, 0),
    flag(compared_exits, Exits, 0),
    report("compared ~d ~d~n", [Calls, Exits]).

report(Format, Arguments) :-
    setting(report, File),
    setup_call_cleanup(open(File, append, Out), format(Out, Format, Arguments), close(Out)).
