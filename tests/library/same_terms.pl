% Reads two files side by side, without expansion. Of the directives it runs those that decide how
% text is read, in every branch of an `:- if`.
:- module(library_same_terms, [compare_files/3]).

% Finding is same(Sentences), or tells of the first difference.
compare_files(Original, Printed, Finding) :-
    keep_quasi_quotations,
    open_source(Original, Left),
    open_source(Printed, Right),
    file_directory_name(Original, Folder),
    working_directory(_, Folder),
    '$set_source_module'(library_text),
    compare_streams(Left, Right, 0, Finding).

% A quotation reads as its syntax, its text, and the names that it may give to variables.
keep_quasi_quotations :-
    use_module(library(quasi_quotations), [with_quasi_quotation_input/3]),
    use_module(library(prolog_wrap), [wrap_predicate/4]),
    wrap_predicate(system:'$parse_quasi_quotations'(Quotations, Module), keep, Parse,
                   (   Module == library_text
                   ->  library_same_terms:keep_quotations(Quotations)
                   ;   Parse
                   )).

keep_quotations([]).
keep_quotations([quasi_quotation(Syntax, Content, Names, Result)|Rest]) :-
    with_quasi_quotation_input(Content, Stream, read_string(Stream, _, Text)),
    Result = '$quotation'(Syntax, Text, Names),
    keep_quotations(Rest).

open_source(File, Stream) :-
    open(File, read, Stream, [encoding(utf8), bom(true)]),
    (   peek_string(Stream, 2, "#!")
    ->  skip(Stream, 0'\n)
    ;   true
    ).

compare_streams(Left, Right, Count, Finding) :-
    next_term(Left, Original),
    next_term(Right, Printed),
    (   subsumes_term('$unreadable'(_), Original)
    ->  line_count(Left, Line),
        Finding = original(Line, Original)
    ;   Original \=@= Printed
    ->  line_count(Left, Line),
        Finding = differs(Line, Printed)
    ;   Original == end_of_file
    ->  Finding = same(Count)
    ;   follow(Original),
        Next is Count + 1,
        compare_streams(Left, Right, Next, Finding)
    ).

% Burnish writes UTF-8, and says so where it must. That directive is not compared.
next_term(Stream, Term) :-
    catch(read_term(Stream, Read, [module(library_text)]), error(Error, _),
          Read = '$unreadable'(Error)),
    (   subsumes_term((:- encoding(_)), Read)
    ->  Read = (:- encoding(Encoding)),
        set_stream(Stream, encoding(Encoding)),
        next_term(Stream, Term)
    ;   Term = Read
    ).

follow(Term) :-
    (   nonvar(Term), ( Term = (:- Goal) ; Term = (?- Goal) )
    ->  follow_goal(Goal)
    ;   true
    ).

follow_goal(Goal) :-
    ignore(catch(( nonvar(Goal), change_syntax(Goal) ), _, true)).

change_syntax((First, Second)) :-
    follow_goal(First),
    follow_goal(Second).
change_syntax(module(_, Exports)) :-
    follow_exports(Exports).
change_syntax(op(Priority, Type, Names)) :-
    strip_module(Names, _, Plain),
    op(Priority, Type, library_text:Plain).
change_syntax(set_prolog_flag(Flag, Value)) :-
    reading_flag(Flag),
    set_prolog_flag(library_text:Flag, Value).
change_syntax(include(Name)) :-
    absolute_file_name(Name, File, [file_type(prolog), access(read)]),
    open_source(File, Stream),
    repeat,
    next_term(Stream, Term),
    follow(Term),
    Term == end_of_file.
change_syntax(Goal) :-
    imports(Goal),
    library_text:Goal.

follow_exports([]).
follow_exports([Export|Exports]) :-
    (   Export = op(_, _, _)
    ->  follow_goal(Export)
    ;   true
    ),
    follow_exports(Exports).

reading_flag(double_quotes).
reading_flag(back_quotes).
reading_flag(character_escapes).
reading_flag(var_prefix).
reading_flag(rational_syntax).

imports(use_module(_)).
imports(use_module(_, _)).
imports(reexport(_)).
imports(reexport(_, _)).
imports(ensure_loaded(_)).
imports(expects_dialect(_)).
