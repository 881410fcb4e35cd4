% Two modules have a step/2 each. A closure names the one of the module that its qualifier says.
% dialect: swi
% entry: run(Xs, Mine, Theirs, Named, Lambda, Plain)
% query: run([1, 2], A, B, C, D, E)
% query: run([1|_], A, B, C, D, E)
% absent: call(
% absent: each_(
:- use_module(parts/higher).

run(Xs, Mine, Theirs, Named, Lambda, Plain) :-
    each(step, Xs, Mine),
    hidden(Xs, Theirs),
    maplist(higher:twice(user:step), Xs, Named),
    each([X, Y]>>step(X, Y), Xs, Lambda),
    unqualified(step, Plain).

step(X, Y) :- Y is X + 1.
