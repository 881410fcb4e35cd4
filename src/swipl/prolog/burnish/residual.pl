% Runs Burnish on a source file, and gives the specialized clauses of its module.
:- module(burnish_residual, [must_be_options/1, residual_clauses/5]).

:- use_module(library(apply)).
:- use_module(library(error)).
:- use_module(library(lists)).
:- use_module(surroundings).
:- use_foreign_library(foreign(burnish4pl)).

must_be_options(Options) :-
    must_be(list, Options),
    maplist(must_be_option, Options).

must_be_option(Option) :-
    must_be(ground, Option),
    (   Option =.. [Name, Value],
        option_type(Name, Type)
    ->  must_be(Type, Value)
    ;   domain_error(burnish_option, Option)
    ).

option_type(max_steps, nonneg).
option_type(max_term_size, nonneg).
option_type(max_code_size, nonneg).
option_type(keep_general, boolean).
option_type(keep_loops, boolean).
option_type(unfold, atom).
option_type(domain, atom).

% Throws burnish_refused(Reason).
residual_clauses(File, Module, Entries, Options, Clauses) :-
    (   obstacle(File, Module, Reason)
    ->  Outcome = refused(Reason)
    ;   maplist(entry_text, Entries, Texts),
        maplist(setting, Options, Chosen),
        findall(Setting, path_setting(Setting), Paths),
        append(Paths, Chosen, Settings),
        run_burnish(File, Texts, Settings, Outcome)
    ),
    (   Outcome = clauses(All)
    ->  findall(Clause, ( member(Module-Text, All), read_clause_text(Text, Clause) ), Clauses)
    ;   Outcome = refused(Reason),
        throw(error(burnish_refused(Reason), _))
    ).

entry_text(Entry, Text) :-
    copy_term_nat(Entry, Plain),
    format(string(Text), '~k', [Plain]).

setting(Option, Flag-Value) :-
    Option =.. [Name, Value],
    atomic_list_concat(Words, '_', Name),
    atomic_list_concat(Words, '-', Flag).

% Reading moves the place that the loader records for the clauses and messages that follow.
read_clause_text(Text, Clause) :-
    setup_call_cleanup('$push_input_context'(burnish),
                       term_string(Clause, Text, [module(system), double_quotes(string)]),
                       '$pop_input_context').
