% dialect: swi
% entry: p(X)
% query: p(X)
:- use_module(parts/caller).
p(X) :- catch(run(X), error(existence_error(Kind, _), _), X = missing(Kind)).
