% Puts SWI-Prolog's own library through Burnish. See docs/library.md.
%
%   swipl library.pl BURNISH [print | specialize | tests] [FILE...]
%
% Each check runs in a private copy of the installed system, where a specialized module takes the
% place of the original. So it is what every import and the autoloader find.
:- module(library_check, []).
:- use_module(library(aggregate)).
:- use_module(library(apply)).
:- use_module(library(filesex)).
:- use_module(library(lists)).
:- use_module(library(main)).
:- use_module(library(solution_sequences)).
:- use_module(library(thread)).
:- use_module(checks).
:- use_module(home).
:- use_module(suites).

:- initialization(main, main).

jobs(2).

main([Program|Arguments]) :-
    absolute_file_name(Program, Burnish, [access(execute)]),
    (   Arguments = [Check|Names], check_name(Check)
    ->  Checks = [Check]
    ;   findall(Check, check_name(Check), Checks),
        Names = Arguments
    ),
    maplist(library_file, Names, Files),
    maplist(run_check(Burnish, Files), Checks, Failures),
    (   sum_list(Failures, 0)
    ->  true
    ;   halt(1)
    ).

check_name(print).
check_name(specialize).
check_name(tests).

% A name is relative to the library, or a full path within it, and may lack `.pl`.
library_file(Name, File) :-
    installed(library, Library),
    (   absolute_file_name(Name, Path, [relative_to(Library), extensions([pl]), access(read),
                                        file_errors(fail)]),
        directory_file_path(Library, File, Path)
    ->  true
    ;   format(user_error, "~w is no file of ~w~n", [Name, Library]),
        halt(2)
    ).

all_files(Files) :-
    installed(library, Library),
    findall(File,
            ( directory_member(Library, Path, [recursive(true), extensions([pl])]),
              directory_file_path(Library, File, Path)
            ),
            Found),
    sort(Found, Files).

subjects(tests, Files, Suites) :-
    !,
    findall(Script,
            ( suite(Script, Modules),
              once(( Files == [] ; member(File, Files), memberchk(File, Modules) ))
            ),
            Suites).
subjects(_, [], Files) :-
    !,
    all_files(Files).
subjects(_, Files, Files).

run_check(Burnish, Files, Check, Failures) :-
    subjects(Check, Files, Subjects),
    jobs(Jobs),
    with_homes(Jobs, Homes,
               ( maplist(job(Homes, Burnish, Check), Subjects, Results, Goals),
                 concurrent(Jobs, Goals, [])
               )),
    summarize(Check, Results, Failures).

job(Homes, Burnish, Check, Subject, Result, run_job(Homes, Burnish, Check, Subject, Result)).

run_job(Homes, Burnish, Check, Subject, result(Subject, Verdict, Notes)) :-
    (   catch(with_home(Homes, Home, check(Check, Burnish, Home, Subject, Notes)), stop(Outcome),
              true)
    ->  true
    ;   Outcome = failed("the check itself failed")
    ),
    (   var(Outcome)
    ->  Outcome = passed
    ;   Notes = []
    ),
    verdict(Outcome, Check, Subject, Verdict).

verdict(passed, Check, Subject, passed) :-
    (   exception(Subject)
    ->  format("~w ~w: passes, but is listed as an exception~n", [Check, Subject])
    ;   true
    ).
verdict(no_module, _, _, no_module).
verdict(failed(Why), Check, Subject, Verdict) :-
    (   exception(Subject)
    ->  Verdict = excepted
    ;   Verdict = failed,
        format("FAILED ~w ~w: ~w~n", [Check, Subject, Why]),
        flush_output
    ).

summarize(Check, Results, Failed) :-
    maplist(count(Results), [passed, failed, excepted], [Passed, Failed, Excepted]),
    format("~w: ~d passed, ~d failed, ~d listed exceptions~n", [Check, Passed, Failed, Excepted]),
    forall(total(Results, What, Sum), format("  ~w: ~D~n", [What, Sum])),
    forall(member(Unit, [s, 'MB']), show_highest(Results, Unit)).

count(Results, Verdict, Count) :-
    aggregate_all(count, member(result(_, Verdict, _), Results), Count).

note(Results, Subject, Note) :-
    member(result(Subject, _, Notes), Results),
    member(Note, Notes).

total(Results, What, Sum) :-
    aggregate(sum(Count), Subject^note(Results, Subject, count(What, Count)), Sum).

show_highest(Results, Unit) :-
    findall(Value-Subject, note(Results, Subject, cost(Unit, Value)), Costs),
    sort(0, @>=, Costs, Sorted),
    findall(Text,
            ( limit(3, member(Value-Subject, Sorted)),
              format(string(Text), "~w ~w ~w", [Subject, Value, Unit])
            ),
            Texts),
    (   Texts == []
    ->  true
    ;   atomic_list_concat(Texts, ', ', Line),
        format("  most: ~w~n", [Line])
    ).
