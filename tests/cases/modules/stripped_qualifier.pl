% dialect: swi
% entry: run(T, A, B, C)
% query: run(x:y, A, B, C)
% query: run(y, A, B, C)
:- module(stripper, [run/4]).
:- meta_predicate parts(:, -).

parts(Q, M-T) :- strip_module(Q, M, T).
run(T, A, B, C) :- parts(f(T), A), parts(a:b:c, B), parts(T, C).
