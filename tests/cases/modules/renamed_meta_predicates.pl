% A renamed meta-predicate takes its closures from the module that it comes from.
% dialect: swi
% entry: t(X)
% query: t(X)
:- use_module(parts/last_one, [via/2 as through]).
:- use_module(library(apply), [maplist/2 as each]).

tag(user).
t(X) :- through(tag, X).
t(X) :- catch(each(tag, [X]), error(X, _), true).
