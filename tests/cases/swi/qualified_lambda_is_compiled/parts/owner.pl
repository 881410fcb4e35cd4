:- module(owner, [small/1]).
small(1).
