% run(+Statement, +Env0, -Env). An environment is a list of Name-Value.
run((A ; B), E0, E) :- run(A, E0, E1), run(B, E1, E).
run(Name := X, E0, E) :- eval(X, E0, V), store(E0, Name, V, E).
run(while(X > Y, Body), E0, E) :-
    eval(X, E0, A), eval(Y, E0, B),
    (   A > B
    ->  run(Body, E0, E1), run(while(X > Y, Body), E1, E)
    ;   E = E0
    ).

eval(N, _, V) :- number(N), !, V = N.
eval(Name, E, V) :- atom(Name), !, memberchk(Name-V, E).
eval(X - Y, E, V) :- eval(X, E, A), eval(Y, E, B), V is A - B.
eval(X * Y, E, V) :- eval(X, E, A), eval(Y, E, B), V is A * B.
eval(price(Item), _, V) :- price(Item, V).      % the application defines price/2

store([Name-_|E], Name, V, [Name-V|E]) :- !.
store([Pair|E0], Name, V, [Pair|E]) :- store(E0, Name, V, E).

factorial(N, F) :-
    run((f := 1 ; while(n > 0, (f := f * n ; n := n - 1))), [n-N, f-0], E),
    memberchk(f-F, E).

cost(Item, Count, Cost) :- eval(price(Item) * n, [n-Count], Cost).

double(X, Y) :- eval(2 * X, [], Y).
