% Puts specialized clauses in the place of loaded ones, at the end of their file.
:- module(burnish_install, [install_clauses/3]).

:- use_module(library(apply)).
:- use_module(library(lists)).

:- thread_local waiting/4.                      % File, Module, Predicates, Clauses

% Throws burnish_refused(Reason) before it changes anything.
install_clauses(_, _, []) :-
    !,
    refuse('its entries have to stay as they are; `burnish specialize --explain` says why').
install_clauses(File, Module, Clauses) :-
    maplist(indicator, Clauses, Indicators),
    sort(Indicators, Predicates),
    maplist(must_be_replaceable(File, Module), Predicates),
    maplist(expand_term, Clauses, Expansions),
    flatten(Expansions, Expanded),
    % While a file is loaded again, SWI-Prolog compares its old clauses with the new, and none may be
    % removed. So the change is the file's first initialization goal.
    source_location(_, Line),
    findall('$source_location'(File, Line):Clause, member(Clause, Expanded), Placed),
    assertz(waiting(File, Module, Predicates, Placed)),
    Goal = burnish_install:install_waiting(File),
    (   system:'$init_goal'(File, Goal, _)
    ->  true
    ;   asserta(system:'$init_goal'(File, Goal, -))
    ).

install_waiting(File) :-
    forall(retract(waiting(File, Module, Predicates, Clauses)),
           ( maplist(remove(Module), Predicates),
             setup_call_cleanup('$set_source_module'(Old, Module),
                                '$compile_aux_clauses'(Clauses, File),
                                '$set_source_module'(Old)) )).

indicator(Clause, Name/Arity) :-
    clause_head(Clause, Head),
    (   atom(Head)
    ->  Name/Arity = Head/0
    ;   compound_name_arity(Head, Name, Arity)
    ).

clause_head((Head :- _), Head) :- !.
clause_head((Head, _ => _), Head) :- !.
clause_head((Head => _), Head) :- !.
clause_head(Head, Head).

% Two plain files share `user`, so the name of a new predicate may be taken.
must_be_replaceable(File, Module, Name/Arity) :-
    functor(Head, Name, Arity),
    (   current_predicate(Name, Module:Head),
        source_file(Module:Head, Other),
        Other \== File
    ->  format(atom(Reason), '~q belongs to ~w', [Module:Name/Arity, Other]),
        refuse(Reason)
    ;   true
    ).

remove(Module, Name/Arity) :-
    functor(Head, Name, Arity),
    (   current_predicate(Name, Module:Head),
        predicate_property(Module:Head, implementation_module(Module))
    ->  findall(meta_predicate(Module:Modes), predicate_property(Module:Head, meta_predicate(Modes)),
                Declarations),
        abolish(Module:Name/Arity),
        maplist(call, Declarations)
    ;   true
    ).

refuse(Reason) :-
    throw(error(burnish_refused(Reason), _)).
