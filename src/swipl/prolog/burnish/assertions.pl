% Lets the assertions of a file that imports library(burnish) load as nothing.
%
% Operators for them would change how the rest of the file reads: `check` is a common name, and `=>`
% has another priority there. So an assertion is left to be a syntax error, which is not reported.
:- module(burnish_assertions, []).

:- use_module(library(dcg/basics)).
:- use_module(library(pure_input)).

status(trust).
status(true).
status(check).

kind(comp).
kind(success).
kind(pred).
kind(args).
kind(entry).
kind(regtype).

is_loading_for_burnish :-
    prolog_load_context(module, Module),
    current_predicate(specialize, Module:specialize(_)),
    predicate_property(Module:specialize(_), imported_from(burnish)).

% The sentence that starts on a line.
assertion_on(1) -->
    !,
    blanks, ":-", blanks,
    (   word(Status), { status(Status) }
    ->  blanks
    ;   []
    ),
    word(Kind), { kind(Kind) },
    remainder(_).
assertion_on(Line) -->
    string_without(`\n`, _), "\n",
    { Before is Line - 1 },
    assertion_on(Before).

word(Word) -->
    name_codes(Codes),
    { atom_codes(Word, Codes) }.

name_codes([Code|Codes]) -->
    [Code], { code_type(Code, csym) },
    !,
    name_codes(Codes).
name_codes([]) -->
    [].

% With brackets, as in `:- entry(main)`, it needs no operator.
is_assertion(Goal) :-
    compound(Goal),
    compound_name_arguments(Goal, Name, [Argument]),
    (   status(Name)
    ->  is_assertion(Argument)
    ;   kind(Name)
    ).

:- multifile user:message_hook/3, system:term_expansion/2.

user:message_hook(error(syntax_error(_), _), error, _) :-
    is_loading_for_burnish,
    source_location(File, Line),
    exists_file(File),
    phrase_from_file(assertion_on(Line), File, [encoding(iso_latin_1), bom(true)]).

system:term_expansion((:- Goal), []) :-
    is_assertion(Goal),
    is_loading_for_burnish.
