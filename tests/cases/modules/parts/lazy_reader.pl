:- module(lazy_reader, [read_tag/1]).
:- autoload(last_one, [tag/1]).

read_tag(X) :- clause(tag(X), true).
