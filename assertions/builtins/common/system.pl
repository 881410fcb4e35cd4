% Control, reflection and output that SWI-Prolog and GNU Prolog both have beyond the standard.

:- trust fixed([(*->)/2, phrase/2, phrase/3, length/2, numbervars/3, predicate_property/2]).

:- trust args [*->(0, 0), forall(0, 0), findall(?, 0, ?, ?), phrase(//, ?), phrase(//, ?, ?),
    call(8, ?, ?, ?, ?, ?, ?, ?, ?), call(9, ?, ?, ?, ?, ?, ?, ?, ?, ?),
    call(10, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?),
    predicate_property(head, ?), listing(indicator), public(indicator),
    consult(anything), expand_term(anything, ?), setarg(?, mutated, ?)].
:- trust comp forall/2 + (semidet, binds_nothing).
:- trust comp findall/4 + semidet.
:- trust success abort/0 => fail.

:- trust comp [name/2, term_variables/3] + (eval, sideff_free, termin, semidet).
:- trust success name(A, L) => (ground(A), ground(L)).
:- trust comp numbervars/3 + (sideff_free, termin, semidet).
% SWI-Prolog also counts from a whole float.
:- trust success numbervars(T, From, To) => (ground(T), number(From), integer(To)).

:- trust args [print/1, print/2, portray_clause/1, portray_clause/2, tab/1, term_hash/2,
    term_hash/4, see/1, seen/0, seeing/1, tell/1, told/0, telling/1, append/1, get/1, get0/1,
    put/1, skip/1, seek/4, line_count/2, line_position/2, character_count/2, statistics/0,
    statistics/2, sleep/1, shell/1, shell/2, absolute_file_name/2, delete_file/1, rename_file/2,
    make_directory/1, delete_directory/1, directory_files/2, read_term_from_atom/3].
:- trust success statistics(Key, Value) => (nonvar(Key), ground(Value)).
:- trust success get0(C) => atomic(C).
:- trust success put(C) => ground(C).

:- trust hook([portray/1, term_expansion/2]).
