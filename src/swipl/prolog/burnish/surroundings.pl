% Burnish reads a file as a fresh SWI-Prolog would load it. This tells it what the running one has
% added to the search paths, and finds what else would give the file another meaning.
:- module(burnish_surroundings, [obstacle/3, path_setting/1]).

:- use_module(library(lists)).

obstacle(File, _, 'it was not loaded from a source file') :-
    \+ exists_file(File).
obstacle(_, _, 'it is being compiled to a .qlf file') :-
    \+ '$compilation_mode'(database).
obstacle(File, Module, Reason) :-
    Module \== user,
    \+ module_property(Module, file(File)),
    format(atom(Reason), 'it has no module of its own, and is loaded into ~q', [Module]).
obstacle(_, _, Reason) :-
    usual_flag(Flag, Usual),
    current_prolog_flag(Flag, Value),
    Value \== Usual,
    format(atom(Reason), 'the flag ~q is ~q', [Flag, Value]).
obstacle(_, user, Reason) :-
    % A module starts with the usual values, but a plain file may have inherited others.
    usual_reading_flag(Flag, Usual),
    current_prolog_flag(user:Flag, Value),
    Value \== Usual,
    format(atom(Reason), 'it has no module of its own, and the flag ~q is ~q', [Flag, Value]).
obstacle(_, _, Reason) :-
    current_op(Priority, Type, system:Name),
    \+ ( current_op(Given, Kind, user:Name), Given-Kind == Priority-Type ),
    format(atom(Reason), 'the module user has changed the operator ~q', [Name]).
obstacle(_, _, Reason) :-
    member(Module, [user, system]),
    member(Hook, [ term_expansion(_, _), term_expansion(_, _, _, _),
                   goal_expansion(_, _), goal_expansion(_, _, _, _) ]),
    added_clause(Module:Hook),
    functor(Hook, Name, Arity),
    format(atom(Reason), '~q may rewrite it', [Module:Name/Arity]).
obstacle(File, Module, Reason) :-
    current_predicate(Name, user:Head),
    functor(Head, Name, Arity),
    '$in_library'(Name, Arity, _),
    predicate_property(user:Head, implementation_module(Home)),
    predicate_property(Module:Head, implementation_module(Home)),
    \+ module_property(Home, class(library)),
    \+ module_property(Home, class(system)),
    \+ ( source_file(Home:Head, Source), is_loaded_by(Source, File, []) ),
    \+ predicate_property(Home:Head, multifile),
    format(atom(Reason), '~q hides the library predicate of that name', [Home:Name/Arity]).

usual_flag(occurs_check, false).
usual_flag(iso, false).
usual_flag(prefer_rationals, false).
usual_flag(float_overflow, error).
usual_flag(float_zero_div, error).
usual_flag(float_undefined, error).
usual_flag(float_underflow, ignore).
usual_flag(float_rounding, to_nearest).
usual_flag(char_conversion, false).
usual_flag(allow_variable_name_as_functor, false).
usual_flag(protect_static_code, false).

usual_reading_flag(double_quotes, string).
usual_reading_flag(back_quotes, codes).
usual_reading_flag(character_escapes, true).
usual_reading_flag(var_prefix, false).
usual_reading_flag(rational_syntax, compatibility).

% A clause that belongs neither to SWI-Prolog nor to this pack.
added_clause(Head) :-
    nth_clause(Head, _, Reference),
    \+ is_known_clause(Reference).

is_known_clause(Reference) :-
    clause_property(Reference, file(File)),
    (   current_prolog_flag(home, Folder)
    ;   module_property(burnish, file(Main)),
        file_directory_name(Main, Folder)
    ;   module_property(system, file(Boot)),
        file_directory_name(Boot, Folder)
    ),
    atom_concat(Folder, /, Prefix),
    sub_atom(File, 0, _, _, Prefix),
    !.

is_loaded_by(File, File, _) :-
    !.
is_loaded_by(File, Root, Seen) :-
    \+ memberchk(File, Seen),
    source_file_property(File, load_context(_, Loader:_, _)),
    is_loaded_by(Loader, Root, [File|Seen]).

path_setting('library-path'-Folder) :-
    absolute_file_name(swi(library), Library, [file_type(directory)]),
    member(Below, ['', '/clp', '/ext/*']),
    atom_concat(Library, Below, Pattern),
    expand_file_name(Pattern, Folders),
    member(Folder, Folders),
    exists_directory(Folder).
% The later setting for an alias is searched first.
path_setting(path-Setting) :-
    findall(Alias-Folder, added_folder(Alias, Folder), Pairs),
    reverse(Pairs, Reversed),
    member(Alias-Folder, Reversed),
    format(atom(Setting), '~w=~w', [Alias, Folder]).

added_folder(Alias, Folder) :-
    clause(user:file_search_path(Alias, Given), true, Reference),
    \+ is_known_clause(Reference),
    ground(Alias-Given),
    absolute_file_name(Given, Folder, [file_type(directory), file_errors(fail), solutions(all)]).
