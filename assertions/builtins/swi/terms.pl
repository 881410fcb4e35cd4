% SWI-Prolog: terms, numbers and text.

:- trust comp [string/1, rational/1, is_dict/1, cyclic_term/1, (?=)/2, (=@=)/2, (\=@=)/2]
    + (eval, sideff_free, error_free, termin, semidet, binds_nothing).
:- trust comp [string(X), rational(X), number(X), integer(X), atomic(X)] : nonvar(X) + bind_ins.
:- trust comp [?=(X, Y), X =@= Y, X \=@= Y] : (ground(X), ground(Y)) + bind_ins.
:- trust success string(X) => string(X).
:- trust success rational(X) => number(X).

:- trust comp dif/2 + (eval, sideff_free, error_free, bind_ins, termin, semidet).

:- trust comp functor(T, _, _) : (structure(T) ; atomic(T)) + (error_free, bind_ins).
:- trust comp [compound_name_arity/3, compound_name_arguments/3, functor/4, copy_term_nat/2, sort/4]
    + (eval, sideff_free, termin, semidet).
:- trust success compound_name_arity(T, N, A) => (compound(T), atomic(N), integer(A)).
:- trust success compound_name_arguments(T, N, L)
    => (compound(T), atomic(N), list(L), covered(T, L), covered(L, T)).
:- trust success sort(_, _, L, S) => (list(S), covered(S, L)).

:- trust args [duplicate_term/2, nonground/2, unifiable/3, blob/2, term_singletons/2, var_number/2,
    numbervars/1, numbervars/4, varnumbers/2, variant_sha1/2, variant_hash/2, variant/2,
    subsumes_chk/2, term_subsumer/3, sub_term/2, sub_var/2, contains_term/2, contains_var/2,
    free_of_term/2, free_of_var/2, occurrences_of_term/3, occurrences_of_var/3, mapargs(2, ?, ?),
    is_dict/2, get_dict/3, get_dict/5, put_dict/3, put_dict/4, del_dict/4, dict_pairs/3,
    dict_create/3, (:<)/2, (>:<)/2].

:- trust pred '$skip_list'(N, L, T) => (integer(N), covered(T, L)) + (termin, semidet).
:- trust comp [strip_module/3, context_module/1] + (termin, semidet).

:- trust pred plus(X, Y, Z) => (number(X), number(Y), number(Z))
    + (eval, sideff_free, termin, semidet).
:- trust comp [divmod/4, rational/3] + (eval, termin, semidet).
:- trust args [nth_integer_root_and_remainder/4, float_class/2].

arithexpr(X rdiv Y) :- arithexpr(X), arithexpr(Y).
arithexpr(atan(X, Y)) :- arithexpr(X), arithexpr(Y).
arithexpr(copysign(X, Y)) :- arithexpr(X), arithexpr(Y).
arithexpr(integer(X)) :- arithexpr(X).
arithexpr(inf).
arithexpr(nan).

:- trust comp [atom_number/2, atom_string/2, number_string/2, text_to_string/2, string_to_atom/2,
    string_chars/2, string_codes/2, get_string_code/3, string_length/2,
    split_string/4, atomic_list_concat/2, atomic_list_concat/3, atomic_concat/3,
    atomics_to_string/2]
    + (eval, sideff_free, termin, semidet).
:- trust comp [string_concat/3, sub_string/5, string_code/3, concat_atom/2, concat_atom/3]
    + (eval, sideff_free, termin).
:- trust pred string_code(I, _, C) : (integer(I), var(C)) => integer(C) + semidet.
:- trust comp string_concat(A, B, _) : (nonvar(A), nonvar(B)) + semidet.
:- trust comp sub_string(_, B, L, _, _) : (integer(B), integer(L)) + semidet.

:- trust pred [upcase_atom(A, B), downcase_atom(A, B), string_upper(A, B), string_lower(A, B)]
    => (ground(A), ground(B)) + (eval, sideff_free, termin, semidet).
:- trust pred [char_type(C, _), code_type(C, _)] => ground(C) + (eval, sideff_free, termin).

:- trust success [atom_string(A, B), string_chars(A, B), string_codes(A, B), text_to_string(A, B)]
    => (ground(A), ground(B)).
:- trust success [atom_number(A, N), number_string(N, A)] => (ground(A), number(N)).
:- trust success string_length(S, N) => (ground(S), integer(N)).
:- trust success string_concat(A, B, C) => (ground(A), ground(B), ground(C)).
:- trust success sub_string(A, B, L, R, S)
    => (ground(A), integer(B), integer(L), integer(R), ground(S)).
:- trust success split_string(S, _, _, L) => (ground(S), ground(L), list(L)).
:- trust success [atomic_list_concat(L, A), atomic_list_concat(L, _, A)] => (ground(L), ground(A)).
:- trust success [atomic_list_concat(_, A), atomic_list_concat(_, _, A)] : var(A) => atom(A).

% Their results depend on the operators and flags of the moment.
:- trust comp [term_to_atom/2, atom_to_term/3, term_string/2] + (termin, semidet).
:- trust args [term_string(?, ?, anything), normalize_space/2, sub_atom_icasechk/3,
    wildcard_match/2, string_lines/2, dedent_lines/3, indent_lines/3, gensym/2, reset_gensym/0,
    reset_gensym/1].

% A program may add types of its own to must_be/2, so only the standard ones have properties.
:- trust comp [must_be/2, is_of_type/2] + eval.
:- trust pred [must_be(integer, X), must_be(nonneg, X), must_be(positive_integer, X)]
    => integer(X) + (sideff_free, termin, semidet, binds_nothing).
:- trust pred [must_be(atom, X), must_be(boolean, X)]
    => atom(X) + (sideff_free, termin, semidet, binds_nothing).
:- trust pred [must_be(nonvar, X), must_be(callable, X)]
    => nonvar(X) + (sideff_free, termin, semidet, binds_nothing).
:- trust pred must_be(number, X) => number(X) + (sideff_free, termin, semidet, binds_nothing).
:- trust pred must_be(ground, X) => ground(X) + (sideff_free, termin, semidet, binds_nothing).
:- trust pred must_be(list, X) => list(X) + (sideff_free, termin, semidet, binds_nothing).
:- trust pred [instantiation_error/1, uninstantiation_error/1, type_error/2, domain_error/2,
    existence_error/2, existence_error/3, permission_error/3, representation_error/1,
    resource_error/1, syntax_error/1] => fail + (sideff_free, termin, semidet, binds_nothing).
