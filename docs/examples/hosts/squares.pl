% An interpreter of a small language, and a program in it. It reads a number such as `10.`

:- initialization(main).

main :-
    read(N),
    catch(squares(N, Sum), error(Error, _), Sum = Error),
    format("sum of squares up to ~w: ~w~n", [N, Sum]).

squares(N, Sum) :-
    execute(while(var(n) > num(0),
                  ( set(sum, var(sum) + var(n) * var(n)), set(n, var(n) + num(-1)) )),
            [n-N, sum-0], Env),
    value(var(sum), Env, Sum).

execute((First, Second), Env0, Env) :- execute(First, Env0, Env1), execute(Second, Env1, Env).
execute(set(Name, E), Env0, Env) :- value(E, Env0, V), store(Env0, Name, V, Env).
execute(while(A > B, Body), Env0, Env) :-
    value(A, Env0, X),
    value(B, Env0, Y),
    (   X > Y
    ->  execute(Body, Env0, Env1),
        execute(while(A > B, Body), Env1, Env)
    ;   Env = Env0
    ).

value(num(N), _, N).
value(var(Name), Env, V) :- memberchk(Name-V, Env).
value(A + B, Env, V) :- value(A, Env, X), value(B, Env, Y), V is X + Y.
value(A * B, Env, V) :- value(A, Env, X), value(B, Env, Y), V is X * Y.

store([Name-_|Env], Name, V, [Name-V|Env]) :- !.
store([Other|Env0], Name, V, [Other|Env]) :- store(Env0, Name, V, Env).
