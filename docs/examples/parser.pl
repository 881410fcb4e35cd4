:- module(parser, [words/2]).

% words(+Codes, -Words) splits text at each space.
words(Codes, [Word|Words]) :-
    word(Codes, Letters, Rest),
    atom_codes(Word, Letters),
    (   Rest = [_|Next]
    ->  words(Next, Words)
    ;   Words = []
    ).

word([C|Cs], [C|Letters], Rest) :- C \== 0'\s, !, word(Cs, Letters, Rest).
word(Rest, [], Rest).
