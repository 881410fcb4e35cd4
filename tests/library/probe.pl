% Answers one question in a fresh swipl, as a list of findings. It imports no library, so that the
% module in question is loaded only when it is watched.
:- module(library_probe, []).
:- use_module(same_terms).

:- dynamic finding/1, passed/1.

% Halts before any `initialization(Goal, main)` of a library can run.
answer(Question, File) :-
    catch(ignore(ask(Question)), Error, note(raised(Error))),
    findall(Finding, finding(Finding), Findings),
    open(File, write, Stream, [encoding(utf8)]),
    format(Stream, "~k.~n", [Findings]),
    close(Stream),
    halt(0).

note(Finding) :-
    copy_term(Finding, Copy, _),
    numbervars(Copy, 0, _),
    Copy =.. [Name|Arguments],
    findall(Plain, ( element(Argument, Arguments), plain(Argument, Plain) ), Plains),
    Simple =.. [Name|Plains],
    assertz(finding(Simple)).

% A stream or another blob cannot be handed over.
plain(Term, Plain) :-
    (   number(Term)
    ->  Plain = Term
    ;   format(atom(Plain), "~W", [Term, [quoted(true), numbervars(true)]])
    ).

ask(same_terms(Context, Original, Printed)) :-
    forall(element(Library, Context), load(Library)),
    compare_files(Original, Printed, Finding),
    note(Finding).
ask(load(Context, File)) :-
    (   declares_module(File)
    ->  watch_messages,
        forall(element(Library, Context), load(Library)),
        load(File),
        note_origin(File),
        forall(module_property(Module, file(File)), describe(Module))
    ;   note(no_module)
    ).
ask(test(Script, Goal, Files)) :-
    watch_messages,
    load(Script),
    
    (   catch(user:Goal, Error, (print_message(error, Error), fail))
    ->  Outcome = true
    ;   Outcome = false
    ),
    findall(Count, passed(Count), Counts),
    sum(Counts, Total),
    note(suite(Outcome, Total)),
    forall(element(File, Files), note_origin(File)).

sum([], 0).
sum([First|Rest], Sum) :-
    sum(Rest, Others),
    Sum is First + Others.

load(File) :-
    catch(load_files(user:File, [if(not_loaded)]), Error, print_message(error, Error)).

declares_module(File) :-
    setup_call_cleanup(open(File, read, Stream), has_module_header(Stream), close(Stream)).

has_module_header(Stream) :-
    read_term(Stream, Term, [syntax_errors(quiet)]),
    Term = (:- Goal),
    (   functor(Goal, module, _)
    ->  true
    ;   has_module_header(Stream)
    ).

watch_messages :-
    asserta((user:message_hook(Message, Kind, _) :- library_probe:on_message(Kind, Message), fail)).

on_message(Kind, Message) :-
    (   ( Kind == warning ; Kind == error )
    ->  message_key(Message, Key),
        note(message(Kind, Key))
    ;   ( Message = plunit(all_passed(Count)) ; Message = plunit(passed(Count)) )
    ->  assertz(passed(Count))
    ).

% Without the places and the names of variables, which may differ.
message_key(error(Formal, _), Key) :-
    !,
    message_key(Formal, Key).
message_key(Message, Name) :-
    functor(Message, Name, _, _).

% Who wrote the file that a loaded module came from.
note_origin(File) :-
    forall(module_property(Module, file(File)),
           ( setup_call_cleanup(open(File, read, Stream), read_string(Stream, 200, Start),
                                close(Stream)),
             (   sub_string(Start, _, _, _, "% Specialized by Burnish")
             ->  note(origin(Module, burnish))
             ;   note(origin(Module, other))
             )
           )).

describe(Module) :-
    module_property(Module, exports(Exports)),
    forall(element(Export, Exports), describe_export(Module, Export)),
    forall(( module_property(Module, exported_operators(Operators)), element(Operator, Operators) ),
           note(Operator)),
    forall(( current_predicate(_, Module:Head), predicate_property(Module:Head, public) ),
           note(public(Head))),
    findall(Indicator, calls_undefined(Module, Indicator), Found),
    sort(Found, Undefined),
    forall(element(Indicator, Undefined), note(undefined(Indicator))).

element(Element, [First|Rest]) :-
    (   Element = First
    ;   element(Element, Rest)
    ).

describe_export(Module, Name/Arity) :-
    functor(Head, Name, Arity),
    findall(Property,
            ( element(Property, [meta_predicate(_), transparent, dynamic, multifile, tabled]),
              current_predicate(Module:Name/Arity),
              predicate_property(Module:Head, Property)
            ),
            Properties),
    note(export(Name/Arity, Properties)).

calls_undefined(Module, Indicator) :-
    current_predicate(_, Module:Head),
    \+ predicate_property(Module:Head, imported_from(_)),
    catch(clause(Module:Head, Body), error(permission_error(_, _, _), _), fail),
    undefined_goal(Body, Module, Indicator).

undefined_goal(Goal, Module, Indicator) :-
    callable(Goal),
    (   Goal = Other:Inner
    ->  atom(Other),
        undefined_goal(Inner, Other, Indicator)
    ;   \+ predicate_property(Module:Goal, visible)
    ->  functor(Goal, Name, Arity, _),
        Indicator = Module:Name/Arity
    ;   functor(Goal, Name, Arity, _),
        ( current_predicate(system:Name/Arity) ; current_predicate(Module:Name/Arity) )
    ->  predicate_property(Module:Goal, meta_predicate(Declaration)),
        arg(Place, Declaration, 0),
        arg(Place, Goal, Inner),
        undefined_goal(Inner, Module, Indicator)
    ).
