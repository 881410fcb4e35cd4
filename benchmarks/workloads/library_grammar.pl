% A grammar of settings, made from the library's higher-order and basic rules.
% dialect: swi
% entry: settings(Codes, Settings)
% setup: findall(C, (between(1, 150, _), member(C, `width=[80,-120,7];depth=[3]!;`)), Codes)
% bench: settings(Codes, _)
% ideal: by_hand(Codes, _)
% query: settings([], S)
% query: settings(`a=[];b=[1]!;`, S)
% query: settings(`a=[1,];`, S)
:- use_module(library(dcg/basics)).
:- use_module(library(dcg/high_order)).

settings(Codes, Settings) :- once(phrase(sequence(setting, Settings), Codes)).

setting(setting(Name, Values, Fixed)) -->
    string_without(`=;`, Codes), "=", { atom_codes(Name, Codes) },
    sequence(`[`, integer, `,`, `]`, Values),
    optional((`!`, { Fixed = true }), { Fixed = false }),
    ";".

% by hand
by_hand(Codes, Settings) :- h_settings(Settings, Codes, []).
h_settings([setting(Name, Values, Fixed)|Ss]) -->
    h_name(Codes), "=[", !, { atom_codes(Name, Codes) },
    ( integer(V) -> { Values = [V|Vs] }, h_values(Vs) ; { Values = [] } ), "]",
    ( "!" -> { Fixed = true } ; { Fixed = false } ), ";",
    h_settings(Ss).
h_settings([]) --> [].
h_name(Codes) --> ( [C], { C \== 0'=, C \== 0'; } -> { Codes = [C|Cs] }, h_name(Cs) ; { Codes = [] } ).
h_values(Values) --> ( "," -> integer(V), { Values = [V|Vs] }, h_values(Vs) ; { Values = [] } ).
