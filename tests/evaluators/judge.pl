% Reads case(Number, Constraints, Goal, Answers) from cases.pl, and prints the number of each case in
% which the goal does not do what the disjunction of its answers does.

main :-
    open('cases.pl', read, Stream),
    repeat,
    read(Stream, Case),
    (   Case == end_of_file
    ->  write('judged all'), nl, halt
    ;   judge(Case), fail
    ).

judge(case(Number, Constraints, Goal, Answers)) :-
    call(Constraints),
    observe(Goal, Goal, Real),
    observe(Goal, member(Goal, Answers), Evaluated),
    \+ agree(Real, Evaluated),
    write('wrong '), write(Number), write(' '), writeq(Real), nl.

observe(Template, Goal, Seen) :-
    catch(findall(Copy-Choice, (choice_after(Goal, Choice), snapshot(Template, Copy)), Seen),
          Error, Seen = threw(Error)).

% An evaluation may spare a choice point, but must not add one.
agree([], []).
agree([Real-RealChoice|Reals], [Answer-Choice|Answers]) :-
    \+ \+ ( numbervars(Real, 0, _), numbervars(Answer, 0, _), Real == Answer ),
    ( Choice == none ; RealChoice == left ),
    agree(Reals, Answers).

:- if(current_prolog_flag(dialect, swi)).

choice_after(Goal, Choice) :-
    call_cleanup(Goal, Ended = true),
    ( Ended == true -> Choice = none ; Choice = left ).

snapshot(Term, Copy-Constraints) :-
    copy_term(Term, Copy, Goals),
    length(Goals, Constraints).

:- else.

choice_after(Goal, Choice) :-
    call_det(Goal, Ended),
    ( Ended == true -> Choice = none ; Choice = left ).

snapshot(Term, Term).

:- endif.
