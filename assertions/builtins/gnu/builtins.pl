% GNU Prolog: what its builtins do beyond what the standard and SWI-Prolog share with it.

% It has no evaluable functor with a state.
:- trust comp [(is)/2, (=:=)/2, (=\=)/2, (<)/2, (=<)/2, (>)/2, (>=)/2] + sideff_free.
intexpr(truncate(_)).
intexpr(round(_)).
intexpr(ceiling(_)).
intexpr(floor(_)).

:- trust comp arg/3 + semidet.
:- trust success [atom_length(A, _), atom_chars(A, _), atom_codes(A, _), char_code(A, _)]
    => atom(A).
:- trust success [atom_chars(_, L), atom_codes(_, L)] => list(L).

:- trust comp [list/1, partial_list/1, list_or_partial_list/1]
    + (eval, sideff_free, error_free, termin, semidet, binds_nothing).
:- trust success list(L) => list(L).
:- trust comp [number_atom/2, lower_upper/2] + (eval, sideff_free, termin, semidet).
:- trust success number_atom(N, A) => (number(N), atom(A)).
:- trust comp [nth/3, for/3, prefix/2, suffix/2, sublist/2] + (eval, sideff_free).
:- trust success for(X, L, H) => (integer(X), integer(L), integer(H)).

:- trust args [maplist(5, ?, ?, ?, ?, ?), maplist(6, ?, ?, ?, ?, ?, ?),
    maplist(7, ?, ?, ?, ?, ?, ?, ?), maplist(8, ?, ?, ?, ?, ?, ?, ?, ?),
    fd_minimize(0, ?), fd_maximize(0, ?), ensure_linked(indicator)].

% call_with_args/N takes a name but no closure, and call_det/2 sees choice points.
:- trust args [call_with_args(anything), call_with_args(anything, ?),
    call_with_args(anything, ?, ?), call_with_args(anything, ?, ?, ?),
    call_with_args(anything, ?, ?, ?, ?), call_with_args(anything, ?, ?, ?, ?, ?),
    call_with_args(anything, ?, ?, ?, ?, ?, ?), call_with_args(anything, ?, ?, ?, ?, ?, ?, ?),
    call_with_args(anything, ?, ?, ?, ?, ?, ?, ?, ?),
    call_with_args(anything, ?, ?, ?, ?, ?, ?, ?, ?, ?),
    call_with_args(anything, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?), call_det(anything, ?),
    '.'(anything, anything),
    load(anything), spy(anything), nospy(anything), spypoint_condition(anything, ?, ?),
    sr_read_term(anything, ?, ?, ?), current_atom(anything), atom_property(anything, ?)].
:- trust opaque([listing/0, break/0, top_level/0]).

:- trust args [setarg(?, mutated, ?, ?), sort(mutated), msort(mutated), keysort(mutated),
    term_ref(mutated, ?), g_link(?, stored), g_read(?, stored), g_assign(?, stored),
    g_assignb(?, stored)].
