% A state machine given as a table, with guards and actions, run over a list of events.
% entry: vend(Events, State, Sold)
% setup: findall(E, (between(1, 400, _), member(E, [coin(20), push, coin(50), push, kick, take, coin(10), cancel])), Events)
% bench: vend(Events, _, _)
% ideal: by_hand(Events, _, _)
% query: vend([], State, Sold)
% query: vend([coin(60), push], State, Sold)
% query: vend([E, push], State, Sold)
vend(Events, State, Sold) :- machine(Table), run(Events, Table, idle, State, data(0, 0), data(_, Sold)).

machine([ on(idle, coin(C), always, [credit(C)], paying),
          on(paying, coin(D), always, [credit(D)], paying),
          on(paying, push, at_least(60), [clear, count], serving),
          on(paying, cancel, always, [clear], idle),
          on(serving, take, always, [], idle) ]).

run([], _, State, State, Data, Data).
run([Event|Events], Table, State0, State, Data0, Data) :-
    (   member(Row, Table),
        copy_term(Row, on(State0, Event, Guard, Actions, State1)),
        guard(Guard, Data0)
    ->  actions(Actions, Data0, Data1)
    ;   State1 = State0, Data1 = Data0
    ),
    run(Events, Table, State1, State, Data1, Data).

guard(always, _).
guard(at_least(Price), data(Credit, _)) :- Credit >= Price.

actions([], Data, Data).
actions([A|As], Data0, Data) :- action(A, Data0, Data1), actions(As, Data1, Data).

action(credit(N), data(C0, S), data(C, S)) :- C is C0 + N.
action(clear, data(_, S), data(0, S)).
action(count, data(C, S0), data(C, S)) :- S is S0 + 1.

% by hand
by_hand(Events, State, Sold) :- idle(Events, 0, State, Sold).
idle([], S, idle, S).
idle([E|Es], S, State, Sold) :- ( E = coin(N) -> paying(Es, N, S, State, Sold) ; idle(Es, S, State, Sold) ).
paying([], _, S, paying, S).
paying([E|Es], C, S, State, Sold) :-
    (   E = coin(N) -> C1 is C + N, paying(Es, C1, S, State, Sold)
    ;   E = push, C >= 60 -> S1 is S + 1, serving(Es, S1, State, Sold)
    ;   E = cancel -> idle(Es, S, State, Sold)
    ;   paying(Es, C, S, State, Sold)
    ).
serving([], S, serving, S).
serving([E|Es], S, State, Sold) :- ( E = take -> idle(Es, S, State, Sold) ; serving(Es, S, State, Sold) ).
