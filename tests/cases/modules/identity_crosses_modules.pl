% One module changes a term in place, and wakes a hook, for the other.
% dialect: swi
% entry: run(L, N)
% entry: watched(X)
% query: run([a, b, c], N)
% query: watched(X)
:- use_module(parts/counter).

run(L, N) :- State = count(0), forall(member(_, L), tick(State)), ticks(State, N).
watched(X) :- watch(X, x), pick(X), X == 2.
pick(1).
pick(2).
