:- module(relay, []).
:- use_module(own_lists, [last/2]).
