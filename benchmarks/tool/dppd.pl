% Prints the parts of a DPPD description (a .bm file), one on a line, each after a word that names it.
:- initialization(main, main).

main([File]) :-
    read_file_to_terms(File, Terms, []),
    forall(( member(Term, Terms), part(Term, Kind, Part) ), print_part(Kind, Part)).

part(orig_prog(Path), program, Path).
part(pd_query(Goals), entry, Goals).
part(test_queries(Queries), test, Goals) :- member(Goals, Queries).
part(run_time_queries(Queries), timed, Goals) :- member(Goals, Queries).

print_part(program, Path) :-
    !,
    format("program ~w~n", [Path]).
print_part(Kind, Goals) :-
    comma_list(Goal, Goals),
    term_variables(Goal, Variables),
    foldl(variable_name, Variables, Names, 1, _),
    format("~w ~W~n", [Kind, Goal, [quoted(true), variable_names(Names)]]).

variable_name(Variable, Name = Variable, Number, Next) :-
    atom_concat('V', Number, Name),
    Next is Number + 1.
