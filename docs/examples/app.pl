:- module(app, [word_lengths/2]).
:- use_module(parser).

word_lengths(Codes, Lengths) :-
    words(Codes, Words),
    maplist(atom_length, Words, Lengths).
