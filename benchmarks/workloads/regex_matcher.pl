% A backtracking matcher of regular expressions, which picks out mail addresses.
% entry: addresses(Lines, Found)
% setup: findall(Cs, (between(1, 40, _), member(A, ['ann.lee@mail.example.org', 'bob@example.com', 'no address', 'eve@example.net']), atom_codes(A, Cs)), Lines)
% bench: addresses(Lines, _)
% ideal: by_hand(Lines, _)
% query: addresses([[]], Found)
% query: atom_codes('a@b.com', A), atom_codes('a@.com', B), addresses([A, B], Found)
% query: addresses([[_]], Found)
addresses(Lines, Found) :-
    Word = plus(range(0'a, 0'z)),
    Pattern = seq([Word, star(seq([char(0'.), Word])), char(0'@), plus(seq([Word, char(0'.)])),
                   alt(text(com), text(org))]),
    grep(Lines, Pattern, Found).

grep([], _, []).
grep([L|Ls], Pattern, Found) :- ( match(Pattern, L, []) -> Found = [L|Rest] ; Found = Rest ), grep(Ls, Pattern, Rest).

match(char(C), [C|S], S).
match(range(Lo, Hi), [C|S], S) :- C >= Lo, C =< Hi.
match(text(Atom), S0, S) :- atom_codes(Atom, Codes), append(Codes, S, S0).
match(seq(Rs), S0, S) :- match_all(Rs, S0, S).
match(alt(A, B), S0, S) :- ( match(A, S0, S) ; match(B, S0, S) ).
match(star(R), S0, S) :- ( match(R, S0, S1), match(star(R), S1, S) ; S = S0 ).
match(plus(R), S0, S) :- match(R, S0, S1), match(star(R), S1, S).

match_all([], S, S).
match_all([R|Rs], S0, S) :- match(R, S0, S1), match_all(Rs, S1, S).

% by hand
by_hand([], []).
by_hand([L|Ls], Found) :- ( h_address(L, []) -> Found = [L|Rest] ; Found = Rest ), by_hand(Ls, Rest).
h_address --> h_word, h_dotted, [0'@], h_domains, ( [0'c, 0'o, 0'm] ; [0'o, 0'r, 0'g] ).
h_dotted --> ( [0'.], h_word, h_dotted ; [] ).
h_domains --> h_word, [0'.], ( h_domains ; [] ).
h_word --> [C], { C >= 0'a, C =< 0'z }, ( h_word ; [] ).
