% The database, streams, flags and directives.

:- trust fixed([asserta/1, assertz/1, retract/1, retractall/1, abolish/1, clause/2,
    current_predicate/1]).
:- trust args [asserta(clause), assertz(clause), retract(head), retractall(head), clause(head, ?),
    abolish(indicator), current_predicate(indicator)].
:- trust comp [asserta/1, assertz/1, retractall/1] + (termin, semidet, not_fails, binds_nothing).

:- trust fixed([open/3, open/4, close/1, close/2, current_input/1, current_output/1, set_input/1,
    set_output/1, flush_output/0, flush_output/1, stream_property/2, set_stream_position/2,
    at_end_of_stream/0, at_end_of_stream/1,
    get_char/1, get_char/2, peek_char/1, peek_char/2, put_char/1, put_char/2, nl/0, nl/1,
    get_code/1, get_code/2, peek_code/1, peek_code/2, put_code/1, put_code/2,
    get_byte/1, get_byte/2, peek_byte/1, peek_byte/2, put_byte/1, put_byte/2,
    read/1, read/2, read_term/2, read_term/3, write/1, write/2, writeq/1, writeq/2,
    write_canonical/1, write_canonical/2, write_term/2, write_term/3,
    op/3, current_op/3, char_conversion/2, current_char_conversion/2,
    set_prolog_flag/2, current_prolog_flag/2]).
:- trust comp [nl/0, nl/1, put_char/1, put_char/2, write/1, write/2, writeq/1, writeq/2,
    write_canonical/1, write_canonical/2, flush_output/0, flush_output/1]
    + (termin, semidet, not_fails, binds_nothing).
:- trust pred [get_char(C), get_char(_, C), peek_char(C), peek_char(_, C)] => atomic(C) + semidet.
:- trust pred [get_code(C), get_code(_, C), peek_code(C), peek_code(_, C),
    get_byte(C), get_byte(_, C), peek_byte(C), peek_byte(_, C)] => atomic(C) + semidet.
:- trust success [get_char(C), get_char(_, C), peek_char(C), peek_char(_, C)] : var(C) => atom(C).
:- trust success [get_code(C), get_code(_, C), peek_code(C), peek_code(_, C),
    get_byte(C), get_byte(_, C), peek_byte(C), peek_byte(_, C)] : var(C) => integer(C).
:- trust comp [read/1, read/2] + semidet.
:- trust success current_op(P, T, N) => (integer(P), atom(T), nonvar(N)).

:- trust args [(dynamic)/1, (discontiguous)/1, (multifile)/1, ensure_loaded/1, initialization(0)].
