% Installs the pack from its archive into a new folder, and loads programs through it, each in a new
% SWI-Prolog. The arguments are the archive and the command.
:- module(pack_test, []).

:- use_module(library(filesex)).
:- use_module(library(plunit)).
:- use_module(library(process)).

main :-
    tmp_file(pack, Folder),
    setup_call_cleanup(make_directory(Folder), test_in(Folder),
                       delete_directory_and_contents(Folder)).

test_in(Folder) :-
    working_directory(_, Folder),
    current_prolog_flag(argv, [Archive, _]),
    make_directory(packs),
    swipl([ use_module(library(prolog_pack)),
            set_setting(prolog_pack:server, ''),
            pack_install(Archive, [package_directory(packs), interactive(false), inquiry(false)])
          ], _, _),
    run_tests.

% Out is the term that the goals print, and Err all their messages.
swipl(Goals, Out, Err) :-
    findall(Flag, ( member(Goal, [attach_packs(packs)|Goals]), format(atom(Flag), '~k', [Goal]) ),
            Texts),
    foldl([Text, ['-g', Text|Rest], Rest]>>true, Texts, Flags, ['-t', halt]),
    process_create(path(swipl), ['-q', '-f', none, '--no-packs'|Flags],
                   [stdin(null), stdout(pipe(Output)), stderr(pipe(Errors)), process(Id)]),
    read_string(Output, _, Printed),
    read_string(Errors, _, Err),
    maplist(close, [Output, Errors]),
    process_wait(Id, Status),
    assertion(Status-Err = exit(0)-_),
    term_string(Out, Printed).

save(File, Lines) :-
    setup_call_cleanup(open(File, write, Stream, [encoding(utf8)]),
                       forall(member(Line, Lines), writeln(Stream, Line)),
                       close(Stream)).

calculator([ "area(W, H, A) :- value(mul(add(num(W), num(1)), add(num(H), num(0))), A).",
             "value(num(N), N).",
             "value(add(A, B), V) :- value(A, X), value(B, Y), V is X + Y.",
             "value(mul(A, B), V) :- value(A, X), value(B, Y), V is X * Y.",
             "areas(Ws, As) :- maplist([W, A]>>area(W, 2, A), Ws, As)." ]).

save_calculator(File, Directives) :-
    calculator(Clauses),
    append([":- use_module(library(burnish))."|Directives], Clauses, Lines),
    save(File, Lines).

% The areas of 1,000 widths, and the inferences for them.
areas_after(Goals, Areas, Inferences, Err) :-
    append(Goals, [ ( numlist(1, 1000, Ws), areas([1], _), statistics(inferences, Before),
                      areas(Ws, As), statistics(inferences, After),
                      Count is After - Before, print(As-Count) ) ], All),
    swipl(All, Areas-Inferences, Err).

expect_original(Goals, Part) :-
    areas_after(Goals, [4, 6|_], Inferences, Err),
    assertion(Inferences > 10000),
    assertion(sub_string(Err, _, _, _, "Burnish leaves this file as it is")),
    assertion(sub_string(Err, _, _, _, Part)).

expect_specialized(Goals) :-
    areas_after(Goals, [4, 6|_], Inferences, Err),
    assertion(Err == ""),
    assertion(Inferences < 5000).

:- begin_tests(pack).

test(speed_up_of_the_command) :-
    save_calculator('plain.pl', []),
    save_calculator('fast.pl', [":- specialize(areas(_, _))."]),
    current_prolog_flag(argv, [_, Command]),
    process_create(Command, [specialize, 'fast.pl', '--quiet', '-o', 'residual.pl'], []),
    areas_after([consult(plain)], Areas, Original, ""),
    areas_after([consult(fast)], Areas, ThroughPack, ""),
    areas_after([consult(residual)], Areas, ThroughCommand, ""),
    assertion(ThroughPack == ThroughCommand),
    assertion(ThroughPack * 4 < Original).

test(other_calls_work, Out == [8, 15, 7]) :-
    save_calculator('general.pl', [":- specialize(area(_, 2, _), [unfold(eager)])."]),
    swipl([consult(general), ( area(3, 2, A), area(4, 3, B), value(num(7), C), print([A, B, C]) )],
          Out, "").

test(module_and_reload) :-
    calculator(Clauses),
    save('m.pl', [ ":- module(m, [areas/2]).", ":- use_module(library(burnish)).",
                   ":- specialize(areas(_, _))."|Clauses ]),
    expect_specialized([use_module(m)]),
    expect_specialized([use_module(m), consult(m), consult(m)]).

test(reload_after_an_edit, Out == [1, 2, 3]) :-
    forall(member(File-Last, [a-":- specialize(p(_)). q(1).", b-":- specialize(p(_)). q(2).",
                              c-"q(3)."]),
           save(File, [":- use_module(library(burnish)).", "p(X) :- q(X).", Last])),
    swipl([ ( findall(X, ( member(F, [a, b, c]), copy_file(F, 'e.pl'), consult('e.pl'), p(X) ), Xs),
              print(Xs) ) ], Out, "").

test(text_and_numbers_arrive_whole, Out == true) :-
    save('t.pl', [ ":- encoding(utf8).", ":- use_module(library(burnish)).", ":- op(700, xfx, ===>).",
                   ":- specialize(p(_)).", "p(X) :- q(X).",
                   "q(['\u00e9\u4e16', \"s\", `c`, [], '[]', a ===> b, - 1, -0.0, 1r3, '$VAR'(1), f()])." ]),
    swipl([consult(t), ( p(X), q(Y), ( X == Y -> print(true) ; print(false) ) )], Out, "").

test(imported_module_by_an_added_path) :-
    calculator([Area|Clauses]),
    once(append(Values, [Areas], Clauses)),
    make_directory(parts),
    save('parts/values.pl', [":- module(values, [value/2])."|Values]),
    save('i.pl', [ ":- use_module(library(burnish)).", ":- use_module(parts(values)).",
                   ":- specialize(areas(_, _)).", Area, Areas ]),
    expect_specialized([assertz(file_search_path(parts, parts)), consult(i)]).

test(assertions_load) :-
    save_calculator('a.pl', [ ":- trust success sensor(X) : var(X) => ground(X).",
                              "  :- true pred sensor(X)", "    + sideff_free.", ":- entry(area/3).",
                              "check :- args, check.", ":- specialize(areas(_, _))." ]),
    expect_specialized([consult(a)]).

test(clauses_at_the_top_level, Count-Body == 1-true) :-
    save('c.pl', ["app([], L, L).", "app([H|T], L, [H|R]) :- app(T, L, R)."]),
    swipl([ consult(c), use_module(library(burnish)),
            ( specialize(app([a, b], _, _), [], Cs), length(Cs, N),
              ( Cs = [app([a, b], L, [a, b|M])], L == M -> print(N-true) ; print(N-Cs) ) ) ],
          Count-Body, "").

test(refusal_of_a_bad_entry) :-
    save_calculator('r.pl', [":- specialize(missing(_))."]),
    expect_original([consult(r)], "missing/1").

test(refusal_of_other_surroundings,
     forall(member(Change-Part,
                   [ set_prolog_flag(prefer_rationals, true)-"prefer_rationals",
                     set_prolog_flag(double_quotes, atom)-"double_quotes",
                     op(200, xfy, user:(-))-"operator",
                     assertz(user:goal_expansion(old, new))-"goal_expansion/2",
                     assertz(user:sumlist(_, _))-"sumlist/2" ]))) :-
    save_calculator('s.pl', [":- specialize(areas(_, _))."]),
    expect_original([use_module(library(burnish)), Change, consult(s)], Part).

test(two_plain_files) :-
    save_calculator('one.pl', [":- specialize(areas(_, _))."]),
    save('two.pl', [ ":- use_module(library(burnish)).", ":- specialize(incs(_, _)).",
                     "incs(A, B) :- maplist([X, Y]>>(Y is X + 1), A, B)." ]),
    expect_specialized([consult(one), consult(two), incs([1], [2])]).

:- end_tests(pack).
