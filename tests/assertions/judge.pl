% Holds what the built-in assertions claim against the Prolog that runs this file. Reads the terms
% of claims.pl and writes a line to verdict.txt for each false one.

judge :-
    prepare,
    open('claims.pl', read, In),
    open('verdict.txt', write, Out),
    repeat,
    read(In, Claim),
    (   Claim == end_of_file
    ->  !, write(Out, done), close(Out)
    ;   once(fault(Claim, Fault)),
        arg(1, Claim, Subject),
        writeq(Out, Fault - Subject), nl(Out), flush_output(Out),
        fail
    ).

is_swi :- current_prolog_flag(dialect, swi).

prepare :-
    is_swi, !,
    set_prolog_flag(stack_limit, 4000000),
    % SWI-Prolog pauses after each error that it prints.
    assertz(message_hook(_, error, _)).
prepare :-
    set_prolog_flag(strict_iso, off).

% Libraries that are not autoloaded.
home(Head, Module) :-
    member(Library - Module,
           [dcg/basics - dcg_basics, dcg/high_order - dcg_high_order, clpfd - clpfd]),
    call(use_module(library(Library), [])),
    functor(Head, Name, Arity),
    call(module_property(Module, exports(Exports))),
    memberchk(Name/Arity, Exports).

definition(Head, Head) :- \+ is_swi, !, predicate_property(Head, built_in).
definition(Head, Qualified) :-
    ( Module = user ; home(Head, Module) ),
    Qualified =.. [:, Module, Head],
    predicate_property(Qualified, defined), !.

% Directives that are no predicates.
directive(Name/Arity) :-
    (   is_swi
    ->  memberchk(Name/Arity, [module/2, encoding/1])
    ;   memberchk(Name/Arity, [(dynamic)/1, (discontiguous)/1, (multifile)/1, (initialization)/1,
                               (public)/1, ensure_loaded/1, ensure_linked/1])
    ).

is_fixed(Head) :- \+ is_swi, !, predicate_property(Head, built_in).
is_fixed(Head) :- \+ catch(\+ \+ redefine(Head), _, fail), !.
is_fixed(Head) :- functor(Head, Name, Arity), inlined(Name/Arity).

inlined(Predicate) :-
    is_swi,
    memberchk(Predicate, [(*->)/2, string/1, (@)/2, call/9, call/10, call/11]).

redefine(Head) :- Clause =.. [:, trial, Head], assertz((Clause :- true)).

builtin(Head) :- \+ is_swi, !, predicate_property(Head, built_in).
builtin(Head) :- Qualified =.. [:, system, Head], predicate_property(Qualified, iso).

fault(described(Name/Arity, _, _), missing) :-
    functor(Head, Name, Arity),
    \+ definition(Head, _),
    \+ directive(Name/Arity),
    \+ inlined(Name/Arity).
fault(described(Name/Arity, Origin, _), not(Origin)) :-
    functor(Head, Name, Arity),
    ( is_fixed(Head) -> Origin \== fixed ; Origin == fixed ).
fault(described(Name/Arity, _, Uses), argument(N, Declared)) :-
    functor(Head, Name, Arity),
    definition(Head, Definition),
    predicate_property(Definition, meta_predicate(Declaration)),
    nth1(N, Uses, Use),
    arg(N, Declaration, Declared),
    \+ memberchk(anything, Uses),
    \+ agrees(Declared, Use, Name/Arity).
fault(all_fixed(_, Listed), unlisted(Missing)) :-
    findall(Name/Arity,
            ( builtin(Head), functor(Head, Name, Arity), \+ sub_atom(Name, 0, 1, _, '$'),
              \+ memberchk(Name/Arity, Listed) ),
            Missing),
    Missing \== [].
fault(goal(Goal, Claims), Claim) :-
    outcome(Goal, Claims, Outcome),
    member(Claim, Claims),
    refutes(Claim, Goal, Outcome).

% agrees(+Declared, +Use, +Predicate)
agrees(Use, Use, _).
agrees(Declared, Use, _) :- memberchk(Declared, [?, +, -]), \+ calls(Use).
agrees(:, Use, _) :- Use \== (?).
agrees(:, ?, Predicate) :- takes_module_but_calls_nothing(Predicate).
% GNU Prolog declares these roughly.
agrees(0, ^, _) :- \+ is_swi.
agrees(2, //, phrase/_) :- \+ is_swi.

calls(Use) :- ( integer(Use) ; Use == (^) ; Use == (//) ), !.

takes_module_but_calls_nothing(Name/_) :-
    memberchk(Name, [format, debug, dynamic, discontiguous, multifile, thread_local, use_module,
                     ensure_loaded, autoload, op, current_op]).

% outcome(+Goal, +Claims, -Outcome): the answers as Instance - IsLast, then `end`, `more` or the
% error. A goal that may go on forever is asked for one answer only.
:- dynamic(answer/1).
outcome(Goal, Claims, Outcome) :-
    ( ( memberchk(termin, Claims) ; memberchk(semidet, Claims) ) -> Most = 300 ; Most = 1 ),
    copy_term(Goal, Copy),
    catch(( call_noting_last(Copy, IsLast),
            assertz(answer(Copy - IsLast)),
            findall(x, answer(_), Found),
            length(Found, Most)
          ->  Ending = more
          ;   Ending = end
          ),
          Ball,
          ( Ball = error(Formal, _) -> Ending = threw(Formal) ; Ending = threw(Ball) )),
    findall(Answer, retract(answer(Answer)), Answers),
    Outcome = Answers - Ending.

call_noting_last(Goal, IsLast) :-
    (   is_swi
    ->  call(call_cleanup(Goal, Exited = true)),
        ( Exited == true -> IsLast = true ; IsLast = false )
    ;   call(call_det(Goal, IsLast))
    ).

% refutes(+Claim, +Goal, +Outcome)
refutes(error_free, _, _ - threw(Error)) :- Error \= resource_error(_).
refutes(termin, Goal, _ - more) :- \+ ( Goal = between(_, High, _), integer(High) ).
refutes(semidet, _, Answers - _) :- memberchk(_ - false, Answers).
refutes(not_fails, _, [] - end).
refutes(binds_nothing, Goal, Answers - _) :-
    member(Answer - _, Answers), \+ subsumes_term(Answer, Goal).
refutes(impossible, _, [_|_] - _).
refutes(has(N, Type), _, Answers - _) :-
    member(Answer - _, Answers), arg(N, Answer, Value), \+ call(Type, Value).
refutes(same(N, M), _, Answers - _) :-
    member(Answer - _, Answers), arg(N, Answer, Left), arg(M, Answer, Right), Left \== Right.
refutes(bind_ins, Goal, _ - Ending) :-
    Ending \== more,
    term_variables(Goal, Variables),
    member(Variable, Variables),
    member(Value, [a, 1, [], f(b)]),
    instances(Goal, (Variable = Value, Goal), Before),
    instances(Goal, (Goal, Variable = Value), After),
    \+ ( subsumes_term(Before, After), subsumes_term(After, Before) ).

instances(Template, Goal, Instances) :-
    catch(findall(Template, Goal, Instances), error(Formal, _), Instances = threw(Formal)).
