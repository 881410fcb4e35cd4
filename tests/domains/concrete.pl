% Runs a domain's operations on real terms. The file named on the command line holds lists of
% Action-(Variables-Claim), where the claim must be true of every state after the action.
:- use_module('../soundness/properties').
:- initialization(main, main).

main([File]) :-
    set_random(seed(1)),
    read_file_to_terms(File, Sequences, []),
    map_list_to_pairs(term_size, Sequences, Sized),
    keysort(Sized, SmallestFirst),
    \+ ( member(_-Sequence, SmallestFirst), refuted(Sequence) ),
    flag(states, States, States),
    writeln(States).

refuted(Sequence) :-
    between(1, 2, _),
    fresh_state(State),
    call_nth(reached(Sequence, State, [], Done, After, Claim), Nth),
    flag(states, States, States + 1),
    (   Nth > 60
    ->  !, fail
    ;   Claim = Variables-Properties,
        prepared(Variables, Properties, Prepared),
        \+ satisfies(After, Variables, Prepared)
    ),
    !,
    report(Done, After).

reached([Action-Claim|Rest], Before, Earlier, Done, State, Claimed) :-
    run(Action, Before, After),
    (   Done = [Action-Claim|Earlier], State = After, Claimed = Claim
    ;   reached(Rest, After, [Action-Claim|Earlier], Done, State, Claimed)
    ).

report(Done, State) :-
    reverse(Done, InOrder),
    forall(member(Action-(Variables-Properties), InOrder),
           ( foldl([v(N), N, M]>>succ(N, M), Variables, 0, _),
             numbervars(Properties, 0, _),
             format("~p~n    ~p~n", [Action, Properties]) )),
    format("The last claim is false of ~p~n", [State]).

fresh_state([_, _, _, _, _]).

run(unify(Left, Right), State, State) :-
    value(State, Left-Right, LeftTerm-RightTerm),
    LeftTerm = RightTerm.
run(test(Test), State, State) :-
    value(State, Test, Goal),
    holds(Goal).
run(instantiate(Places), State, State) :-
    value(State, Places, Terms),
    term_variables(Terms, Variables),
    between(1, 4, _),
    maplist(bind_at_random([_|Variables]), Variables).
run(forget(Places), Before, After) :-
    foldl(forget, Places, Before, After).
run(either(First, Second), Before, After) :-
    member(Actions, [First, Second]),
    foldl(run, Actions, Before, After).
run(widened(First, Second), Before, After) :-
    run(either(First, Second), Before, After).
run(call(Places, Actions), State, State) :-
    value(State, Places, Arguments),
    fresh_state(Callee),
    append(Arguments, _, Callee),
    foldl(run, Actions, Callee, _).

forget(v(Place), Before, After) :-
    nth0(Place, Before, _, Others),
    nth0(Place, After, _, Others).

value(State, v(Place), Term) :-
    !,
    nth0(Place, State, Term).
value(State, Template, Term) :-
    compound(Template),
    !,
    mapargs(value(State), Template, Term).
value(_, Constant, Constant).

bind_at_random(Pool, Variable) :-
    random_member(X, Pool),
    random_member(Y, Pool),
    random_member(Term, [_, _, _, X, X, f(X), g(X, Y), g(Z, Z), [X|Y], [X], [], a, 1, 0.5]),
    ignore(Variable = Term).
