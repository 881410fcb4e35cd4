% SWI-Prolog: predicates that call goals, or that see more than a term's value.

% A file may redefine any builtin that is not marked as ISO. It may have clauses for the first few
% here too, but the compiler still puts the builtin in the place of a call.
:- trust fixed([string/1, (@)/2, call/9, call/10, call/11]).
:- trust fixed([(dynamic)/1, (discontiguous)/1, (multifile)/1,
    (initialization)/1, thread_create/3, thread_detach/1, thread_self/1, thread_property/2,
    thread_signal/2, thread_send_message/2, thread_get_message/1, thread_get_message/2,
    thread_get_message/3, thread_peek_message/1, thread_peek_message/2, message_queue_create/2,
    message_queue_destroy/1, message_queue_property/2, mutex_create/2, mutex_destroy/1,
    mutex_lock/1, mutex_trylock/1, mutex_unlock/1, mutex_property/2, with_mutex/2]).

:- trust args [not(0), ignore(0), call_cleanup(0, 0), setup_call_cleanup(0, 0, 0),
    setup_call_catcher_cleanup(0, 0, ?, 0), catch_with_backtrace(0, ?, 0), call_dcg(//, ?, ?),
    findnsols(?, ?, 0, ?), findnsols(?, ?, 0, ?, ?), with_output_to(?, 0), with_mutex(?, 0),
    call_residue_vars(0, ?), notrace(0), sig_atomic(0), snapshot(0), transaction(0), at_halt(0),
    initialization(0, ?), time(0), call_with_time_limit(?, 0),
    aggregate(?, ^, ?), aggregate(?, ?, ^, ?), aggregate_all(?, 0, ?), aggregate_all(?, ?, 0, ?),
    limit(?, 0), offset(?, 0), call_nth(0, ?), distinct(?, 0)].
:- trust comp not/1 + (semidet, binds_nothing).
:- trust comp ignore/1 + (semidet, not_fails).
:- trust success aggregate_all(count, _, N) => integer(N).
:- trust success [aggregate_all(bag(_), _, L), aggregate_all(set(_), _, L)] => list(L).

% These look at their goal as a term: at its variables, or to put it in a message.
:- trust args [foreach(anything, anything), distinct(anything), order_by(?, anything),
    group_by(?, ?, anything, ?), assertion(anything), frozen(anything, ?)].

% A lambda is copied, and its body gets as many arguments as its parameters leave over.
:- trust args [>>(?, anything), >>(?, anything, ?), >>(?, anything, ?, ?), >>(?, anything, ?, ?, ?),
    >>(?, anything, ?, ?, ?, ?), >>(?, anything, ?, ?, ?, ?, ?), >>(?, anything, ?, ?, ?, ?, ?, ?),
    >>(?, anything, ?, ?, ?, ?, ?, ?, ?), apply(anything, ?)].

% These see or change the running computation, or start another.
:- trust args [@(anything, ?), shift(anything), reset(anything, ?, ?), call_continuation(anything),
    prolog_current_frame(anything), prolog_current_choice(anything), prolog_cut_to(anything),
    prolog_frame_attribute(anything, ?, ?), deterministic(anything),
    call_with_depth_limit(anything, ?, ?), call_with_inference_limit(anything, ?, ?),
    thread_create(anything, ?), thread_create(anything, ?, ?), thread_signal(?, anything),
    engine_create(?, anything, ?), load_files(anything, ?), expand_goal(anything, ?)].
:- trust args [thread_join/1, thread_join/2, message_queue_create/1, mutex_create/1, engine_next/2,
    engine_destroy/1].

:- trust args [assert(clause), assert(clause, ?), asserta(clause, ?), assertz(clause, ?),
    clause(head, ?, ?), nth_clause(head, ?, ?), current_predicate(?, head), abolish(anything, ?),
    erase/1, recorda/2, recorda/3, recordz/2, recordz/3, recorded/2, recorded/3, flag/3,
    get_flag/2, set_flag/2, abolish_all_tables/0].
:- trust comp assert/1 + (termin, semidet, not_fails, binds_nothing).

:- trust args [nb_setarg(?, mutated, ?), nb_linkarg(?, mutated, ?), b_set_dict(?, mutated, ?),
    nb_set_dict(?, mutated, ?), nb_link_dict(?, mutated, ?),
    same_term(mutated, mutated), term_size(mutated, ?), term_factorized(mutated, ?, ?),
    '$factorize_term'(mutated, ?, ?),
    empty_nb_set(mutated), add_nb_set(?, mutated), add_nb_set(?, mutated, ?),
    gen_nb_set(mutated, ?), size_nb_set(mutated, ?), nb_set_to_list(mutated, ?),
    nb_rb_insert(mutated, ?, ?), nb_rb_get_node(mutated, ?, mutated), nb_rb_node_value(mutated, ?),
    nb_rb_set_node_value(mutated, ?),
    ht_new(mutated), ht_is_hashtable(mutated), ht_size(mutated, ?), ht_put(mutated, ?, ?),
    ht_put(mutated, ?, ?, ?, ?), ht_put_new(mutated, ?, ?), ht_update(mutated, ?, ?, ?),
    ht_get(mutated, ?, ?), ht_gen(mutated, ?, ?), ht_del(mutated, ?, ?), ht_keys(mutated, ?),
    ht_pairs(mutated, ?)].

:- trust args [b_setval(?, stored), b_getval(?, stored), nb_setval(?, stored),
    nb_linkval(?, stored), nb_getval(?, stored), nb_current(?, stored), nb_delete/1].

:- trust args [freeze(suspended, 0), when(suspended, 0), put_attr(suspended, ?, ?),
    put_attrs(suspended, ?), get_attr/3, get_attrs/2, del_attr/2, del_attrs/1, attvar/1,
    term_attvars/2, copy_term/3,
    phrase_from_file(//, suspended), phrase_from_file(//, suspended, ?),
    phrase_from_stream(//, suspended), stream_to_lazy_list(?, suspended),
    lazy_list(2, suspended), lazy_list(3, ?, suspended), lazy_findall(?, 0, suspended),
    lazy_findall(?, ?, 0, suspended)].

% Declarations. Those that change how a predicate runs name it.
:- trust args [module/2, use_module/1, use_module/2, autoload/1, autoload/2, (meta_predicate)/1,
    (thread_local)/1, (dynamic)/2, style_check/1, mode/1, encoding/1, create_prolog_flag/3,
    license/1, table(indicator), det(indicator), module_transparent(indicator)].

% What these directives define or enclose is followed as the program loads.
:- trust args [record/1, persistent/1, begin_tests/1, end_tests/1].

:- trust hook([attr_unify_hook/2, attribute_goals/3, attr_portray_hook/2, project_attributes/2,
    message_hook/3, message_property/2, thread_message_hook/3, exception/3, term_expansion/4,
    goal_expansion/2, goal_expansion/4, expand_query/4, expand_answer/2, file_search_path/2,
    library_directory/1, prolog_file_type/2, prolog_load_file/2, prolog_exception_hook/4,
    prolog_trace_interception/4, prolog_list_goal/1, resource/2, resource/3]).

:- trust success get(C) => atomic(C).
