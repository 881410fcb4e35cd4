% Runs a setup goal in a program, and prints unifications that give its variables the same values.
% They need nothing of the program, whose data predicates a residual program lacks.
:- module(fetch_input, []).
:- initialization(main, main).

main :-
    current_prolog_flag(argv, [File, Text]),
    load_files(user:File, []),
    term_string(Setup, Text, [variable_names(Bindings)]),
    once(user:Setup),
    term_variables(Bindings, Variables),
    foldl(variable_name, Variables, Names, 1, _),
    forall(member(Name = Value, Bindings),
           format("~w = ~W, ", [Name, Value, [quoted(true), ignore_ops(true), variable_names(Names)]])),
    write(true).

variable_name(Variable, Name = Variable, Number, Next) :-
    atom_concat('Input', Number, Name),
    Next is Number + 1.
