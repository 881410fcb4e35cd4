% The three checks. One that does not pass throws stop(failed(Why)) or stop(no_module).
:- module(checks, [check/5]).
:- use_module(library(apply)).
:- use_module(library(filesex)).
:- use_module(library(lists)).
:- use_module(library(readutil)).
:- use_module(home).
:- use_module(suites).

:- meta_predicate with_specialized(+, +, +, -, 0).

% Notes are count(What, Number), to be added up, and cost(Unit, Number).
check(print, Burnish, Home, File, [count(sentences, Count)]) :-
    in_home(Home, library/File, Path),
    in_home(Home, 'printed.pl', Printed),
    burnish(Burnish, Home, [print, Path, '-o', Printed], _),
    context(File, Context),
    probe(Home, same_terms(Context, Path, Printed), Findings, _),
    (   Findings = [same(Count)]
    ->  true
    ;   failed("~w", [Findings])
    ).
check(specialize, Burnish, Home, File, [count('originals that load with errors', Broken)|Notes]) :-
    in_home(Home, library/File, Path),
    context(File, Context),
    probe(Home, load(Context, Path), Before, _),
    (   Before == [no_module]
    ->  throw(stop(no_module))
    ;   memberchk(raised(Error), Before)
    ->  failed("the original raises ~w", [Error])
    ;   with_specialized(Burnish, Home, [File], Notes,
                         probe(Home, load(Context, Path), After, Output)),
        compare_findings(Before, After, [File], Output),
        (   memberchk(message(error, _), Before)
        ->  Broken = 1
        ;   Broken = 0
        )
    ).
check(tests, Burnish, Home, Script, [count(tests, Count), cost(s, Seconds)]) :-
    get_time(Start),
    suite(Script, Files),
    installed(test/Script, Path),
    maplist(library_path(Home), Files, Paths),
    suite_goal(Script, Goal),
    Question = test(Path, Goal, Paths),
    probe(Home, Question, Before, _),
    (   memberchk(suite(true, Count), Before)
    ->  true
    ;   failed("the original does not pass: ~q", [Before])
    ),
    with_specialized(Burnish, Home, Files, _, probe(Home, Question, After, Output)),
    compare_findings(Before, After, Files, Output),
    get_time(End),
    Seconds is round((End - Start) * 10) / 10.0.

% The files of some folders are loaded by a library, and need its search paths.
context(File, Libraries) :-
    findall(Library, ( part_of(Folder, Library), sub_atom(File, 0, _, _, Folder) ), Libraries).

part_of('chr/', library(chr)).
part_of('pldoc/', library(pldoc)).

library_path(Home, File, Path) :-
    in_home(Home, library/File, Path).

failed(Format, Arguments) :-
    format(string(Text), Format, Arguments),
    string_length(Text, Length),
    Shown is min(Length, 600),
    sub_string(Text, 0, Shown, _, Why),
    throw(stop(failed(Why))).

% Faults may go away. All else must stay.
compare_findings(Before, After, Files, Output) :-
    partition(is_origin, After, Origins, Found),
    exclude(is_origin, Before, Original),
    foldl(remove_one, Original, Found, New),
    exclude(is_fault, Original, Required),
    subtract(Required, Found, Lost),
    (   New-Lost \== []-[]
    ->  sort(New, Kinds),
        failed("new: ~w, lost: ~w~n~w", [Kinds, Lost, Output])
    ;   same_length(Files, Origins), forall(member(Origin, Origins), Origin = origin(_, burnish))
    ->  true
    ;   failed("the specialized file is not the one loaded: ~q", [Origins])
    ).

is_origin(origin(_, _)).

is_fault(message(_, _)).
is_fault(undefined(_)).

remove_one(Element, List, Rest) :-
    (   selectchk(Element, List, Rest)
    ->  true
    ;   Rest = List
    ).

with_specialized(Burnish, Home, Files, Notes, Goal) :-
    call_cleanup(
        ( maplist(specialize(Burnish, Home), Files, NoteLists),
          forall(member(File, Files), put_in_place(Home, File)),
          once(Goal)
        ),
        forall(member(File, Files), restore(Home, File))),
    append(NoteLists, Notes).

specialize(Burnish, Home, File, [count('modules kept whole', Kept)|Costs]) :-
    library_path(Home, File, Path),
    atom_concat(Path, '.new', Residual),
    burnish(Burnish, Home, [specialize, Path, '-o', Residual], Output-Costs),
    (   sub_string(Output, _, _, _, "the program is kept as it is")
    ->  Kept = 1
    ;   Kept = 0
    ).

put_in_place(Home, File) :-
    library_path(Home, File, Path),
    atom_concat(Path, '.new', Residual),
    rename_file(Residual, Path).

restore(Home, File) :-
    installed(library/File, Original),
    library_path(Home, File, Path),
    copy_file(Original, Path).

burnish(Burnish, Home, Arguments, Output-[cost(s, Seconds), cost('MB', Megabytes)]) :-
    in_home(Home, costs, Costs),
    run(Home, [time, '-o', Costs, '-f', 'costs(%U + %S, %M).', Burnish|Arguments], Status, Output),
    (   Status == exit(0)
    ->  read_file_to_terms(Costs, [costs(Time, Kilobytes)], []),
        Seconds is round(Time * 100) / 100.0,
        Megabytes is Kilobytes // 1024
    ;   first_error(Output, Error),
        failed("burnish ends with ~q: ~w", [Status, Error])
    ).

first_error(Output, Error) :-
    split_string(Output, "\n", "", Lines),
    (   member(Error, Lines), sub_string(Error, _, _, _, "error:")
    ->  true
    ;   Error = Output
    ).

% Asks a fresh swipl; see probe.pl.
probe(Home, Question, Findings, Output) :-
    current_prolog_flag(executable, Swipl),
    module_property(checks, file(Here)),
    file_directory_name(Here, Folder),
    directory_file_path(Folder, 'probe.pl', Probe),
    in_home(Home, findings, Answer),
    format(atom(Goal), "~q", [(use_module(Probe, []), library_probe:answer(Question, Answer))]),
    run(Home, [Swipl, '-f', none, '--no-packs', '-g', Goal, '-t', halt], Status, Output),
    (   exists_file(Answer)
    ->  read_file_to_terms(Answer, [Findings], [encoding(utf8)]),
        delete_file(Answer)
    ;   failed("swipl ends with ~q: ~w", [Status, Output])
    ).
