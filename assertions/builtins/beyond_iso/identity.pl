% Not in the standard, but the systems that run standard programs have them, and an unknown
% predicate is taken to see no term's identity.

:- trust args [setarg(?, mutated, ?), setarg(?, mutated, ?, ?), nb_setarg(?, mutated, ?),
    nb_linkarg(?, mutated, ?), same_term(mutated, mutated),
    sort(mutated), msort(mutated), keysort(mutated)].
:- trust args [b_setval(?, stored), b_getval(?, stored), nb_setval(?, stored),
    nb_linkval(?, stored), nb_getval(?, stored), g_link(?, stored), g_read(?, stored),
    g_assign(?, stored), g_assignb(?, stored)].
:- trust args [freeze(suspended, 0), when(suspended, 0), put_attr(suspended, ?, ?)].
