% The list predicates that SWI-Prolog and GNU Prolog both have.

:- trust comp [append/3, member/2, memberchk/2, reverse/2, last/2, nth0/3, nth1/3, select/3,
    permutation/2, delete/3, subtract/3, flatten/2, length/2, msort/2, is_list/1]
    + (eval, sideff_free).

:- trust pred is_list(L) => list(L) + (error_free, termin, semidet, binds_nothing).
:- trust comp is_list(L) : (list(L) ; ground(L)) + bind_ins.

:- trust success length(L, N) => (list(L), integer(N)).
:- trust comp length(L, N) : (list(L) ; integer(N)) + (termin, semidet).
:- trust comp length(L, N) : (list(L), var(N)) + error_free.
:- trust comp length(L, N) : (list(L), fresh(N)) + not_fails.

:- trust pred msort(L, S) => (list(L), list(S), covered(S, L), covered(L, S)) + (termin, semidet).
:- trust comp msort(L, S) : (list(L), (var(S) ; list(S))) + error_free.
:- trust comp msort(_, S) : fresh(S) + not_fails.

:- trust pred append(A, B, C) => (list(A), covered(A, C), covered(B, C), covered(C, [A, B]))
    + error_free.
:- trust success append(_, B, C) : (list(B) ; list(C)) => (list(B), list(C)).
:- trust comp append(A, _, C) : (list(A) ; list(C)) + (termin, bind_ins).
:- trust comp append(A, _, _) : list(A) + semidet.
:- trust comp append(A, _, C) : (list(A), fresh(C)) + not_fails.

:- trust success [member(X, L), memberchk(X, L), last(L, X), select(X, L, _)]
    => (compound(L), covered(X, L)).
:- trust comp [member(_, L), last(L, _), select(_, L, _), reverse(L, _)]
    : list(L) + (error_free, termin, bind_ins).
:- trust comp memberchk/2 + semidet.
:- trust comp memberchk(_, L) : list(L) + (error_free, termin).
:- trust comp memberchk(X, L) : (ground(X), ground(L)) + bind_ins.
:- trust success select(X, L, R) => (covered(R, L), covered(L, [X, R])).

:- trust success reverse(L, R) : list(L) => (list(R), covered(R, L), covered(L, R)).
:- trust comp reverse(L, _) : list(L) + semidet.
:- trust comp reverse(L, R) : (list(L), fresh(R)) + not_fails.

:- trust success [nth0(N, L, X), nth1(N, L, X)] => (integer(N), covered(X, L)).
:- trust comp [nth0(_, L, _), nth1(_, L, _)] : list(L) + termin.
:- trust comp [nth0(N, _, _), nth1(N, _, _)] : integer(N) + (termin, semidet).

:- trust comp [sum_list/2, max_list/2, min_list/2] + eval.
:- trust pred [sum_list(L, N), max_list(L, N), min_list(L, N)] : list(L, number) => number(N)
    + (sideff_free, termin).
:- trust success [sum_list(L, N), max_list(L, N), min_list(L, N)] : list(L, integer) => integer(N).

:- trust args [maplist(1, ?), maplist(2, ?, ?), maplist(3, ?, ?, ?), maplist(4, ?, ?, ?, ?)].
