% Unification, type tests, comparison, and taking terms apart.

:- trust fixed([(=)/2, (\=)/2, unify_with_occurs_check/2, subsumes_term/2, acyclic_term/1,
    var/1, nonvar/1, atom/1, number/1, integer/1, float/1, atomic/1, compound/1, callable/1,
    ground/1, (==)/2, (\==)/2, (@<)/2, (@=<)/2, (@>)/2, (@>=)/2, compare/3, sort/2, keysort/2,
    functor/3, arg/3, (=..)/2, copy_term/2, term_variables/2]).

:- regtype order/1.
order(<).
order(=).
order(>).

:- trust pred [X = Y, unify_with_occurs_check(X, Y)] => (X == Y)
    + (eval, sideff_free, error_free, termin, semidet).
:- trust comp (=)/2 + bind_ins.
:- trust comp (X = Y) : (fresh(X) ; fresh(Y) ; X == Y) + not_fails.

:- trust comp [var/1, nonvar/1, atom/1, number/1, integer/1, float/1, atomic/1, compound/1,
    callable/1, ground/1, acyclic_term/1, (\=)/2, subsumes_term/2,
    (==)/2, (\==)/2, (@<)/2, (@=<)/2, (@>)/2, (@>=)/2]
    + (eval, sideff_free, error_free, termin, semidet, binds_nothing).
:- trust comp [var(X), nonvar(X), atom(X), float(X), compound(X), callable(X)]
    : nonvar(X) + bind_ins.
% A finite domain variable of GNU Prolog is nonvar, and may yet become an integer.
:- trust comp [number(X), integer(X), atomic(X)] : (ground(X) ; compound(X)) + bind_ins.
:- trust comp [ground(X), acyclic_term(X)] : ground(X) + bind_ins.
:- trust comp [X \= Y, subsumes_term(X, Y), unify_with_occurs_check(X, Y),
    X == Y, X \== Y, X @< Y, X @=< Y, X @> Y, X @>= Y]
    : (ground(X), ground(Y)) + bind_ins.

:- trust success var(X) => var(X).
:- trust success nonvar(X) => nonvar(X).
:- trust success atom(X) => atom(X).
:- trust success number(X) => number(X).
:- trust success integer(X) => integer(X).
:- trust success float(X) => float(X).
:- trust success atomic(X) => atomic(X).
:- trust success compound(X) => compound(X).
:- trust success callable(X) => callable(X).
:- trust success ground(X) => ground(X).
:- trust success [X == Y, compare(=, X, Y)] => X == Y.

:- trust comp [compare/3, sort/2, keysort/2, functor/3, (=..)/2, copy_term/2, term_variables/2]
    + (eval, sideff_free, termin, semidet).

:- trust success compare(O, _, _) => order(O).
:- trust comp compare(O, _, _) : (var(O) ; order(O)) + error_free.
:- trust comp compare(O, X, Y) : (order(O), ground(X), ground(Y)) + bind_ins.
:- trust comp compare(O, _, _) : fresh(O) + not_fails.

:- trust success [sort(L, S), keysort(L, S)] => (list(L), list(S), covered(S, L), covered(L, S)).
:- trust comp sort(L, S) : (list(L), (var(S) ; list(S))) + error_free.
:- trust comp [sort(_, S), keysort(_, S)] : fresh(S) + not_fails.

:- trust success functor(T, N, A) => (nonvar(T), atomic(N), integer(A)).
:- trust comp functor(T, N, A)
    : ((structure(T) ; atomic(T)), (var(N) ; atom(N)), var(A)) + error_free.
:- trust comp functor(T, N, A) : (nonvar(T), fresh(N), fresh(A)) + not_fails.

:- trust pred arg(N, T, A) => (integer(N), compound(T), covered(A, T))
    + (eval, sideff_free, termin).
:- trust comp arg(N, _, _) : integer(N) + semidet.
:- trust comp arg(N, T, _) : (integer(N), compound(T)) + bind_ins.

:- trust success (T =.. L) => (nonvar(T), compound(L), list(L), covered(T, L), covered(L, T)).
:- trust comp (T =.. L) : ((structure(T) ; atomic(T)), var(L)) + error_free.
:- trust comp (T =.. L) : (nonvar(T), fresh(L)) + not_fails.

:- trust comp copy_term/2 + error_free.
:- trust pred copy_term(X, Y) : ground(X) => (X == Y, ground(Y)) + bind_ins.
:- trust success copy_term(X, Y) : nonvar(X) => nonvar(Y).
:- trust comp copy_term(_, Y) : fresh(Y) + not_fails.

:- trust success term_variables(T, L) => (list(L), covered(L, T), covered(T, L)).
:- trust comp term_variables(_, L) : (var(L) ; list(L)) + error_free.
:- trust comp term_variables(_, L) : fresh(L) + not_fails.
