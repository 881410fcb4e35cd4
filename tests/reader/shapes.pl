% Reads each line of a file as a term, and writes its shape in a form that needs no quotes or
% operators. It runs in both SWI-Prolog and GNU Prolog.

main(File) :-
    op(200, yf, yf), op(200, xf, xf), op(200, fx, fx), op(200, yfx, yfx), op(700, xfx, 'x y'),
    op(700, fy, both), op(500, yfx, both),
    open(File, read, In),
    repeat,
    (   read_line(In, Codes)
    ->  write('> '),
        (   catch(parse(Codes, Term), error(_, _), fail)
        ->  term_variables(Term, Variables), shape(Term, Variables)
        ;   write(error)
        ),
        nl,
        fail
    ;   !
    ).

read_line(In, Codes) :-
    get_code(In, Code),
    Code >= 0,
    (   Code =:= 10
    ->  Codes = [32, 46, 10]
    ;   Codes = [Code|Rest], read_line(In, Rest)
    ).

is_swi :- current_prolog_flag(dialect, swi).

parse(Codes, Term) :- is_swi, !, open_string(Codes, In), read(In, Term).
parse(Codes, Term) :- read_term_from_codes(Codes, Term, []).

shape(Term, Variables) :- var(Term), !, nth0(N, Variables, V), V == Term, !, format('_~d', [N]).
shape(Term, _) :- float(Term), !, float_shape(Term).
shape(Term, _) :- number(Term), !, write(Term).
shape(Term, _) :- Term == [], !, write(nil).
shape(Term, _) :- atom(Term), !, atom_codes(Term, Codes), write(Codes).
shape(Term, _) :- atomic(Term), !, atom_codes(Term, Codes), write(s), write(Codes).
shape(Term, _) :- is_swi, is_dict(Term), !, write(dict).
shape(Term, Variables) :-
    (   is_swi
    ->  compound_name_arguments(Term, Name, Arguments)
    ;   Term =.. [Name|Arguments]
    ),
    shape(Name, Variables),
    write('('),
    forall(member(Argument, Arguments), (shape(Argument, Variables), write(' '))),
    write(')').

float_shape(X) :- X =\= X, !, write(nan).
float_shape(X) :- X > 1.7976931348623157e308, !, write(inf).
float_shape(X) :- X < -1.7976931348623157e308, !, write('-inf').
float_shape(X) :- format('~16e', [X]).
