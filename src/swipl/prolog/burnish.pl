:- module(burnish, [specialize/1, specialize/2, specialize/3]).

/** <module> Specialize a file as it loads

    :- use_module(library(burnish)).
    :- specialize(power(_, 3, _)).

The file loads as it is. At its end, the predicates of its entries are replaced by specialized ones,
which stay right for all calls. If that cannot be done, a warning says why and the original stays.
*/

:- use_module(library(error)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(burnish/assertions, []).
:- use_module(burnish/install).
:- use_module(burnish/residual).

:- meta_predicate specialize(:, +, -).
:- thread_local wish/3.                         % File, Entry, Options

%!  specialize(+Entry) is det.
%!  specialize(+Entry, +Options) is det.
%
%   A directive. Entry is `Goal` or `(Goal : Precondition)`. The options, which hold for the whole
%   file, are max_steps(N), max_term_size(N), max_code_size(N), keep_loops(Bool), unfold(Rule) and
%   domain(Name).

specialize(Entry) :-
    specialize(Entry, []).

specialize(Entry, Options) :-
    must_be(callable, Entry),
    must_be_options(Options),
    (   prolog_load_context(source, File)
    ->  assertz(wish(File, Entry, Options))
    ;   throw(error(context_error(nodirective, specialize(Entry)), _))
    ).

%!  specialize(:Entry, +Options, -Clauses) is det.
%
%   Clauses are the residual code for Entry, whose predicate has been loaded from a file. They are
%   right for the instances of Entry, and may call predicates of that file. Nothing is changed.
%
%   @error burnish_refused(Reason)

specialize(Qualified, Options, Clauses) :-
    strip_module(Qualified, Context, Entry),
    must_be(callable, Entry),
    must_be_options(Options),
    (   Entry = (Goal : _)
    ->  true
    ;   Goal = Entry
    ),
    (   predicate_property(Context:Goal, implementation_module(Module)),
        source_file(Module:Goal, File)
    ->  residual_clauses(File, Module, [Entry], Options, Clauses)
    ;   functor(Goal, Name, Arity),
        existence_error(procedure, Context:Name/Arity)
    ).

specialize_loaded(File) :-
    findall(Entry-Options, retract(wish(File, Entry, Options)), Wishes),
    Wishes \== [],
    pairs_keys_values(Wishes, Entries, OptionLists),
    append(OptionLists, Options),
    prolog_load_context(module, Module),
    catch(( residual_clauses(File, Module, Entries, [keep_general(true)|Options], Clauses),
            install_clauses(File, Module, Clauses)
          ),
          error(burnish_refused(Reason), _),
          print_message(warning, burnish_not_specialized(Reason))).

:- multifile prolog:message//1, prolog:error_message//1.

prolog:message(burnish_not_specialized(Reason)) -->
    [ 'Burnish leaves this file as it is: ~w'-[Reason] ].
prolog:error_message(burnish_refused(Reason)) -->
    [ 'Burnish cannot specialize this: ~w'-[Reason] ].

% Both fail, so that other hooks see these terms too. A load that was broken off leaves wishes behind.
:- multifile system:term_expansion/2.

system:term_expansion(begin_of_file, _) :-
    prolog_load_context(source, File),
    prolog_load_context(file, File),
    retractall(wish(File, _, _)),
    fail.
system:term_expansion(end_of_file, _) :-
    prolog_load_context(source, File),
    specialize_loaded(File),
    fail.
