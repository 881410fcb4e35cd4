% A goal from outside may name any module's private predicate.
% dialect: swi
% entry: run(G, X)
% query: run(step, X)
% query: run(user:step, X)
% query: run(missing, X)
:- use_module(parts/higher, [unqualified/2]).

run(G, X) :- unqualified(G, X).
step(_, mine).
