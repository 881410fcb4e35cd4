% An automaton over character classes, which accepts lists of decimal numbers.
% entry: numbers(Codes)
% setup: atom_codes('-12.5,300,7.25,', Part), findall(C, (between(1, 150, _), member(C, Part) ; C = 0'1), Codes)
% bench: numbers(Codes)
% ideal: by_hand(Codes)
% query: numbers([])
% query: atom_codes('1.,2', Codes), numbers(Codes)
% query: numbers([0'1|T]), !
numbers(Codes) :- automaton(Dfa), accepts(Dfa, Codes).

automaton(dfa(start, [whole, fraction],
              [ start-[char(0'-)-signed, digit-whole],
                signed-[digit-whole],
                whole-[digit-whole, char(0'.)-point, char(0',)-start],
                point-[digit-fraction],
                fraction-[digit-fraction, char(0',)-start] ])).

accepts(dfa(Start, Finals, Table), Codes) :- walk(Codes, Table, Start, End), memberchk(End, Finals).

walk([], _, State, State).
walk([C|Cs], Table, State, End) :-
    memberchk(State-Edges, Table),
    edge(Edges, C, Next),
    walk(Cs, Table, Next, End).

edge([Class-To|Edges], C, Next) :- ( in_class(Class, C) -> Next = To ; edge(Edges, C, Next) ).

in_class(char(C), C).
in_class(digit, C) :- C >= 0'0, C =< 0'9.

% by hand
by_hand([C|Cs]) :- ( C = 0'- -> signed(Cs) ; C >= 0'0, C =< 0'9, whole(Cs) ).
signed([C|Cs]) :- C >= 0'0, C =< 0'9, whole(Cs).
whole([]).
whole([C|Cs]) :- ( C >= 0'0, C =< 0'9 -> whole(Cs) ; C = 0'. -> point(Cs) ; C = 0', , by_hand(Cs) ).
point([C|Cs]) :- C >= 0'0, C =< 0'9, fraction(Cs).
fraction([]).
fraction([C|Cs]) :- ( C >= 0'0, C =< 0'9 -> fraction(Cs) ; C = 0', , by_hand(Cs) ).
