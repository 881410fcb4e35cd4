% The caller of a loop knows the environment that it gives back.
% entry: run(N, Sum)
% query: run(4, S)
% query: run(0, 0)
% query: run(a, S)
% absent: get(
% absent: sum-
run(N, Sum) :- times(N, [add, again(2, [add])], [sum-0, step-N], Env), get(sum, Env, Sum).

times(N, Body, Env0, Env) :-
    ( N =< 0 -> Env = Env0 ; steps(Body, Env0, Env1), M is N - 1, times(M, Body, Env1, Env) ).
steps([], Env, Env).
steps([add|Rest], [sum-A, step-B], Env) :- C is A + B, steps(Rest, [sum-C, step-B], Env).
steps([again(_, Body)|Rest], Env0, Env) :-
    get(step, Env0, N), times(N, Body, Env0, Env1), steps(Rest, Env1, Env).
get(Key, [K-V|Env], Value) :- ( Key == K -> Value = V ; get(Key, Env, Value) ).
