% Atoms and their characters. SWI-Prolog takes any text where the standard wants an atom or a list,
% so what holds everywhere is less than the standard says.

:- trust fixed([atom_length/2, atom_concat/3, sub_atom/5, atom_chars/2, atom_codes/2, char_code/2,
    number_chars/2, number_codes/2]).

:- trust comp [atom_length/2, atom_chars/2, atom_codes/2, char_code/2, number_chars/2,
    number_codes/2] + (eval, sideff_free, termin, semidet).
:- trust comp [atom_concat/3, sub_atom/5] + (eval, sideff_free, termin).

:- trust success atom_length(A, N) => (ground(A), integer(N)).
:- trust success char_code(A, N) => (ground(A), integer(N)).
:- trust success [atom_chars(A, L), atom_codes(A, L)] => (ground(A), ground(L)).
:- trust success [atom_chars(A, _), atom_codes(A, _), char_code(A, _)] : var(A) => atom(A).
:- trust success [number_chars(N, L), number_codes(N, L)] => (number(N), ground(L)).
:- trust success [atom_chars(_, L), atom_codes(_, L), number_chars(_, L), number_codes(_, L)]
    : var(L) => list(L).
:- trust comp [atom_length(A, R), atom_chars(A, R), atom_codes(A, R)]
    : (atom(A), var(R)) + error_free.
:- trust comp [atom_length(A, R), atom_chars(A, R), atom_codes(A, R), atom_concat(A, _, R)]
    : (atom(A), fresh(R)) + not_fails.
:- trust comp [number_chars(N, L), number_codes(N, L)] : (number(N), var(L)) + error_free.

:- trust success atom_concat(A, B, C) => (atomic(A), atomic(B), atomic(C)).
:- trust success atom_concat(_, _, C) : var(C) => atom(C).
:- trust comp atom_concat(A, B, _) : (nonvar(A), nonvar(B)) + semidet.
:- trust comp atom_concat(A, B, C) : (atom(A), atom(B), (var(C) ; atom(C))) + error_free.

:- trust success sub_atom(A, B, L, R, S)
    => (ground(A), integer(B), integer(L), integer(R), ground(S)).
:- trust success sub_atom(_, _, _, _, S) : var(S) => atom(S).
:- trust comp sub_atom(_, B, L, _, _) : (integer(B), integer(L)) + semidet.
