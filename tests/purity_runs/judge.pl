% Runs random instances of claim(Goal, Condition, Property), and reports those that belie it.
% The arguments are a seed and files of claims, each named after its program with `.claims` added.
:- module(judge, []).
:- use_module(instances).
% An inference limit would interrupt autoloading.
:- forall(member(Name, [solution_sequences, lists, apply, dif, when, error, aggregate]),
          use_module(user:library(Name))).

calls_per_claim(true, bind_ins, 24) :- !.
calls_per_claim(true, _, 6) :- !.
calls_per_claim(_, _, 16).
least_checked(400).

main :-
    current_prolog_flag(argv, [Word|Files]),
    atom_number(Word, Seed),
    set_random(seed(Seed)),
    refutes_false_claims,
    maplist(judge_file, Files),
    Properties = [sideff_free, error_free, bind_ins, termin, safe_modes],
    include(has_enough_checks, Properties, Checked),
    flag(unsound, Unsound, Unsound),
    format("~d unsound~n", [Unsound]),
    ( Unsound =:= 0, Checked == Properties -> halt(0) ; halt(1) ).

has_enough_checks(Property) :-
    flag(Property, Count, Count),
    least_checked(Least),
    format("~d calls checked for ~w (at least ~d)~n", [Count, Property, Least]),
    Count >= Least.

:- dynamic noted/0.

refutes_false_claims :-
    forall(member(Goal-Property, [write(_)-sideff_free, assertz(noted)-sideff_free,
                                  (_ < 1)-error_free, (_ < 1)-safe_modes, var(_)-bind_ins,
                                  once(member(_, [a, b]))-bind_ins, length(_, _)-termin]),
           (   between(1, 200, _), fault(Property, judge, Goal, _)
           ->  true
           ;   throw(accepted(Goal, Property))
           )).

judge_file(File) :-
    file_name_extension(Program, claims, File),
    file_base_name(Program, Module),
    style_check(-singleton),
    load_files(Module:Program, [silent(true)]),
    read_file_to_terms(File, Claims, []),
    forall(member(Claim, Claims), judge_claim(Module, Claim)).

judge_claim(Module, claim(Goal, Condition, Property)) :-
    calls_per_claim(Condition, Property, Most),
    ( ground(Goal) -> Calls = 1 ; Calls = Most ),
    (   between(1, Calls, _),
        copy_term(Goal-Condition, Call-Met),
        instance(Module, Call, Met),
        count(Property, Call),
        fault(Property, Module, Call, Fault)
    ->  flag(unsound, Count, Count + 1),
        \+ \+ ( numbervars(Goal-Call-Fault, 0, _, [attvar(bind)]),
                format("~w: ~p is not ~w under ~p: ~p gives ~W~n",
                       [Module, Goal, Property, Condition, Call, Fault,
                        [max_depth(14), quoted(true), numbervars(true)]]) )
    ;   true
    ).

count(bind_ins, Call) :- ground(Call), !.
count(Property, _) :- flag(Property, Count, Count + 1).

fault(sideff_free, Module, Call, Fault) :-
    generations(Module, Before),
    run(Module:Call, _, _, Output),
    generations(Module, After),
    ( Output \== "" -> Fault = output(Output) ; Before \== After, Fault = database_changed ).
fault(error_free, Module, Call, threw(Ball)) :-
    run(Module:Call, _, threw(Ball), _).
fault(safe_modes, Module, Call, instantiation_error) :-
    run(Module:Call, _, threw(Ball), _),
    subsumes_term(error(instantiation_error, _), Ball).
fault(termin, Module, Call, no_end) :-
    run(Module:Call, _, unfinished, _),
    with_output_to(string(_), ending(forall(Module:Call, true), 1 000 000, End)),
    End == unfinished.
fault(bind_ins, Module, Call, differ(Binding, before(Early, EarlyEnd), after(Late, LateEnd))) :-
    binding(Call, Binding),
    % A call that changes the database need not answer alike twice.
    generations(Module, Before),
    run(Call, Module:(Call, Binding), Late, LateEnd, _),
    run(Call, Module:(Binding, Call), Early, EarlyEnd, _),
    generations(Module, Before),
    \+ agree(Early, EarlyEnd, Late, LateEnd).

% An early binding may cut off a branch that loops or throws. It may do nothing else.
agree(Early, ended, Late, ended) :- !, Early =@= Late.
agree(Early, unfinished, Late, _) :- !, ( starts(Early, Late) ; starts(Late, Early) ).
agree(Early, _, Late, LateEnd) :- LateEnd \== ended, starts(Late, Early).

starts(Prefix, Whole) :- same_length(Prefix, Start), append(Start, _, Whole), Start =@= Prefix.

generations(Module, Generations) :-
    findall(Generation,
            ( current_predicate(Module:Name/Arity),
              functor(Head, Name, Arity),
              predicate_property(Module:Head, dynamic),
              predicate_property(Module:Head, last_modified_generation(Generation)) ),
            Generations).

run(Goal, Answers, End, Output) :- run(Goal, Goal, Answers, End, Output).

% The first answers, and whether the goal then `ended`, `threw(Ball)` or is `unfinished`.
run(Template, Goal, Answers, End, Output) :-
    Found = found([]),
    with_output_to(string(Output), ending(collect(Template, Goal, Found), 700, Ending)),
    arg(1, Found, Reversed),
    reverse(Reversed, Answers),
    ( length(Answers, 12) -> End = unfinished ; End = Ending ).

collect(Template, Goal, Found) :-
    forall(limit(12, Goal),
           ( copy_term(Template, Answer, _),
             arg(1, Found, Earlier),
             nb_setarg(1, Found, [Answer|Earlier]) )).

ending(Goal, Limit, End) :-
    catch(call_with_inference_limit(Goal, Limit, Result), Ball, Result = threw(Ball)),
    (   subsumes_term(threw(error(resource_error(_), _)), Result) -> End = unfinished
    ;   Result = threw(_) -> End = Result
    ;   Result == inference_limit_exceeded -> End = unfinished
    ;   End = ended
    ).
