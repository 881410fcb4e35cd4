% dialect: swi
% entry: run(T, X)
% query: run(p(), X)
% query: run(p(1), X)
% query: run(p, X)
% query: run(q(1, 2), X)
% query: run(T, X)
run(T, X) :- ( functor(T, p, 0) -> X = atom ; functor(T, p, 1), arg(1, T, X) ).
