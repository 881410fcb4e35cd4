% An interpreter for a functional language with closures and environments.
% entry: run(N, Value)
% setup: N = 15
% bench: run(N, _)
% ideal: by_hand(N, _)
% query: run(0, V)
% query: run(3, 99)
% query: run(many, V)
run(N, Value) :- program(P), eval(P, [input-N], Value).

program(letrec(fib, n,
               if(prim(<, var(n), int(2)),
                  var(n),
                  prim(+, app(var(fib), prim(-, var(n), int(1))),
                          app(var(fib), prim(-, var(n), int(2))))),
        let(twice, lam(f, lam(x, app(var(f), app(var(f), var(x))))),
            app(app(var(twice), lam(y, prim(*, var(y), int(3)))),
                app(var(fib), var(input)))))).

eval(int(N), _, N).
eval(var(X), Env, V) :- lookup(Env, X, V).
eval(lam(X, Body), Env, closure(X, Body, Env)).
eval(let(X, E, Body), Env, V) :- eval(E, Env, W), eval(Body, [X-W|Env], V).
eval(letrec(F, X, E, Body), Env, V) :- eval(Body, [F-recursive(F, X, E, Env)|Env], V).
eval(if(C, T, E), Env, V) :- eval(C, Env, B), ( B == true -> eval(T, Env, V) ; eval(E, Env, V) ).
eval(prim(Op, A, B), Env, V) :- eval(A, Env, X), eval(B, Env, Y), primitive(Op, X, Y, V).
eval(app(F, A), Env, V) :- eval(F, Env, G), eval(A, Env, X), apply_to(G, X, V).

apply_to(closure(X, Body, Env), A, V) :- eval(Body, [X-A|Env], V).
apply_to(recursive(F, X, Body, Env), A, V) :- eval(Body, [X-A, F-recursive(F, X, Body, Env)|Env], V).

primitive(+, X, Y, V) :- V is X + Y.
primitive(-, X, Y, V) :- V is X - Y.
primitive(*, X, Y, V) :- V is X * Y.
primitive(<, X, Y, V) :- ( X < Y -> V = true ; V = false ).

lookup([Y-W|Env], X, V) :- ( X == Y -> V = W ; lookup(Env, X, V) ).

% by hand
by_hand(N, Value) :- fib(N, F), Value is F * 3 * 3.
fib(N, F) :- ( N < 2 -> F = N ; A is N - 1, fib(A, FA), B is N - 2, fib(B, FB), F is FA + FB ).
