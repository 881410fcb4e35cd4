% Splits program text into tokens.
% entry: tokenize(Codes, Tokens)
% setup: atom_codes('while count1 <= 250 do total := total + (count1 * 3); # add\n', Line), findall(C, (between(1, 50, _), member(C, Line)), Codes)
% bench: tokenize(Codes, _)
% query: tokenize([], T)
% query: atom_codes('a $ b', Codes), tokenize(Codes, T)
% query: tokenize([_], T)
tokenize(Codes, Tokens) :- phrase(tokens(Tokens), Codes).

tokens(Ts) --> [C], { space(C) }, !, tokens(Ts).
tokens(Ts) --> [0'#], !, comment, tokens(Ts).
tokens([T|Ts]) --> token(T), !, tokens(Ts).
tokens([]) --> [].

token(T) --> [C], { letter(C) }, word(Cs), { atom_codes(A, [C|Cs]), classify(A, T) }.
token(int(N)) --> [C], { digit(C), N0 is C - 0'0 }, digits(N0, N).
token(assign) --> [0':, 0'=].
token(op(=<)) --> [0'<, 0'=].
token(T) --> [C], { punctuation(C, T) }.

word([C|Cs]) --> [C], { letter(C) ; digit(C) }, !, word(Cs).
word([]) --> [].

digits(N0, N) --> [C], { digit(C) }, !, { N1 is N0 * 10 + C - 0'0 }, digits(N1, N).
digits(N, N) --> [].

comment --> [C], { C =\= 10 }, !, comment.
comment --> [].

classify(A, keyword(A)) :- keyword(A), !.
classify(A, name(A)).

keyword(if). keyword(then). keyword(else). keyword(while). keyword(do).

punctuation(0'(, open). punctuation(0'), close). punctuation(0';, end).
punctuation(0'+, op(+)). punctuation(0'*, op(*)). punctuation(0'<, op(<)).

space(C) :- C =< 32.
letter(C) :- C >= 0'a, C =< 0'z.
letter(C) :- C >= 0'A, C =< 0'Z.
digit(C) :- C >= 0'0, C =< 0'9.
