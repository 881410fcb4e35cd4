% A reader of separated values, steered by the options of a dialect.
% entry: read_table(Codes, Rows)
% setup: atom_codes('pen; 12;|red; or blue|;in stock\n', Line), findall(C, (between(1, 100, _), member(C, Line)), Codes)
% bench: read_table(Codes, _)
% ideal: by_hand(Codes, _)
% query: read_table([], Rows)
% query: atom_codes(';\n\n', Codes), read_table(Codes, Rows)
% query: atom_codes('|open\n', Codes), read_table(Codes, Rows)
read_table(Codes, Rows) :- phrase(rows([separator(0';), quote(0'|), skip_blanks(true)], Rows), Codes).

setting(Option, Options) :- ( memberchk(Option, Options) -> true ; \+ given(Option, Options), default(Option) ).
given(Option, Options) :- functor(Option, Name, 1), functor(Any, Name, 1), memberchk(Any, Options).

default(separator(0',)).
default(quote(34)).
default(newline(10)).
default(skip_blanks(false)).
default(convert(atom_codes)).

rows(Options, [Row|Rows]) --> fields(Options, Row), !, rows(Options, Rows).
rows(_, []) --> [].

fields(Options, [Field|Fields]) -->
    ( { setting(skip_blanks(true), Options) } -> blanks ; [] ),
    ( mark(quote(_), Options) -> quoted(Options, Codes) ; plain(Options, Codes) ),
    { setting(convert(Convert), Options), call(Convert, Field, Codes) },
    ( mark(separator(_), Options) -> fields(Options, Fields) ; mark(newline(_), Options), { Fields = [] } ).

mark(Option, Options) --> { setting(Option, Options), arg(1, Option, C) }, [C].

quoted(Options, Codes) --> ( mark(quote(_), Options) -> { Codes = [] } ; [C], { Codes = [C|Cs] }, quoted(Options, Cs) ).

plain(Options, [C|Cs]) -->
    [C], { setting(separator(S), Options), C \== S, setting(newline(N), Options), C \== N }, !, plain(Options, Cs).
plain(_, []) --> [].

blanks --> ( [32] -> blanks ; [] ).

% by hand
by_hand(Codes, Rows) :- h_rows(Rows, Codes, []).
h_rows([Row|Rows]) --> h_fields(Row), !, h_rows(Rows).
h_rows([]) --> [].
h_fields([F|Fs]) -->
    blanks, ( [0'|] -> h_quoted(Cs) ; h_plain(Cs) ), { atom_codes(F, Cs) },
    ( [0';] -> h_fields(Fs) ; [10], { Fs = [] } ).
h_quoted(Codes) --> [C], ( { C = 0'| } -> { Codes = [] } ; { Codes = [C|Cs] }, h_quoted(Cs) ).
h_plain(Codes) --> ( [C], { C \== 0';, C \== 10 } -> { Codes = [C|Cs] }, h_plain(Cs) ; { Codes = [] } ).
