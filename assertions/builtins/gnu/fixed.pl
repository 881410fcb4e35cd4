% GNU Prolog ignores a file's clauses for any of its builtins. These are the ones that the other
% folders do not declare as fixed.

% Finite domains.
:- trust fixed([(##)/2, (#/\)/2, (#<)/2, (#<#)/2, (#<=>)/2, (#=)/2, (#=#)/2, (#=<)/2, (#=<#)/2,
    (#==>)/2, (#>)/2, (#>#)/2, (#>=)/2, (#>=#)/2, (#\)/1, (#\/)/2, (#\/\)/2, (#\<=>)/2, (#\=)/2,
    (#\=#)/2, (#\==>)/2, (#\\/)/2, fd_all_different/1, fd_at_least_one/1, fd_at_most_one/1,
    fd_atleast/3, fd_atmost/3, fd_cardinality/2, fd_cardinality/3, fd_dom/2, fd_domain/2,
    fd_domain/3, fd_domain_bool/1, fd_element/3, fd_element_var/3, fd_exactly/3,
    fd_has_extra_cstr/1, fd_has_vector/1, fd_labeling/1, fd_labeling/2, fd_labelingff/1, fd_max/2,
    fd_max_integer/1, fd_maximize/2, fd_min/2, fd_minimize/2, fd_not_prime/1, fd_only_one/1,
    fd_prime/1, fd_reified_in/4, fd_relation/2, fd_relationc/2, fd_set_vector_max/1, fd_size/2,
    fd_use_vector/1, fd_var/1, fd_vector_max/1, generic_var/1, non_fd_var/1, non_generic_var/1]).

% Global variables.
:- trust fixed([g_array_size/2, g_assign/2, g_assignb/2, g_dec/1, g_dec/2, g_dec/3, g_deco/2,
    g_inc/1, g_inc/2, g_inc/3, g_inco/2, g_link/2, g_read/2, g_reset_bit/2, g_set_bit/2,
    g_test_reset_bit/2, g_test_set_bit/2]).

% The source reader.
:- trust fixed([sr_change_options/2, sr_close/1, sr_current_descriptor/1, sr_error_from_exception/2,
    sr_get_error_counters/3, sr_get_file_name/2, sr_get_include_list/2,
    sr_get_include_stream_list/2, sr_get_module/3, sr_get_position/3, sr_get_size_counters/3,
    sr_get_stream/2, sr_new_pass/1, sr_open/3, sr_read_term/4, sr_set_error_counters/3,
    sr_write_error/2, sr_write_error/4, sr_write_error/6, sr_write_message/4, sr_write_message/6,
    sr_write_message/8]).

% Conversion between terms and text.
:- trust fixed([close_input_atom_stream/1, close_input_chars_stream/1, close_input_codes_stream/1,
    close_output_atom_stream/2, close_output_chars_stream/2, close_output_codes_stream/2,
    display_to_atom/2, display_to_chars/2, display_to_codes/2, format_to_atom/3, format_to_chars/3,
    format_to_codes/3, open_input_atom_stream/2, open_input_chars_stream/2,
    open_input_codes_stream/2, open_output_atom_stream/1, open_output_chars_stream/1,
    open_output_codes_stream/1, print_to_atom/2, print_to_chars/2, print_to_codes/2,
    read_from_atom/2, read_from_chars/2, read_from_codes/2, read_term_from_atom/3,
    read_term_from_chars/3, read_term_from_codes/3, read_token_from_atom/2, read_token_from_chars/2,
    read_token_from_codes/2, write_canonical_to_atom/2, write_canonical_to_chars/2,
    write_canonical_to_codes/2, write_term_to_atom/3, write_term_to_chars/3, write_term_to_codes/3,
    write_to_atom/2, write_to_chars/2, write_to_codes/2, writeq_to_atom/2, writeq_to_chars/2,
    writeq_to_codes/2]).

% The others.
:- trust fixed(['.'/2, abort/0, absolute_file_name/2, add_linedit_completion/1, add_stream_alias/2,
    add_stream_mirror/2, append/1, append/3, architecture/1, argument_counter/1, argument_list/1,
    argument_value/2, atom_property/2, between/3, bind_variables/2, break/0, call/9, call/10,
    call/11, call_det/2, call_with_args/1, call_with_args/2, call_with_args/3, call_with_args/4,
    call_with_args/5, call_with_args/6, call_with_args/7, call_with_args/8, call_with_args/9,
    call_with_args/10, call_with_args/11, change_directory/1, character_count/2, consult/1,
    cpu_time/1, create_pipe/2, current_alias/2, current_atom/1, current_bip_name/2,
    current_mirror/2, current_stream/1, date_time/1, debug/0, debugging/0, decompose_file_name/4,
    delete/3, delete_directory/1, delete_file/1, directory_files/2, display/1, display/2, environ/2,
    exec/4, exec/5, expand_term/2, file_exists/1, file_permission/2, file_property/2,
    find_linedit_completion/2, findall/4, flatten/2, for/3, forall/2, fork_prolog/1, format/2,
    format/3, get/1, get0/1, get_key/1, get_key/2, get_key_no_echo/1, get_key_no_echo/2,
    get_linedit_prompt/1, get_print_stream/1, get_seed/1, host_name/1, hostname_address/2,
    is_absolute_file_name/1, is_list/1, is_relative_file_name/1, keysort/1, last/2,
    last_read_start_line_column/2, leash/1, line_count/2, line_position/2, list/1,
    list_or_partial_list/1, listing/0, listing/1, load/1, lower_upper/2, make_directory/1,
    maplist/2, maplist/3, maplist/4, maplist/5, maplist/6, maplist/7, maplist/8, maplist/9,
    max_list/2, member/2, memberchk/2, min_list/2, msort/1, msort/2, name/2, name_query_vars/2,
    name_singleton_vars/1, new_atom/1, new_atom/2, nodebug/0, nospy/1, nospyall/0, notrace/0, nth/3,
    nth0/3, nth1/3, number_atom/2, numbervars/1, os_version/1, partial_list/1, permutation/2,
    popen/3, portray_clause/1, portray_clause/2, prefix/2, print/1, print/2, prolog_file_name/2,
    prolog_pid/1, put/1, random/1, random/3, randomize/0, read_atom/1, read_atom/2, read_integer/1,
    read_integer/2, read_number/1, read_number/2, read_pl_state_file/1, read_token/1, read_token/2,
    real_time/1, remove_stream_mirror/2, rename_file/2, reverse/2, see/1, seeing/1, seek/4, seen/0,
    select/3, select/5, send_signal/2, set_bip_name/2, set_linedit_prompt/1, set_seed/1,
    set_stream_buffering/2, set_stream_eof_action/2, set_stream_line_column/3, set_stream_type/2,
    setarg/3, setarg/4, shell/0, shell/1, shell/2, skip/1, sleep/1, socket/2, socket_accept/3,
    socket_accept/4, socket_bind/2, socket_close/1, socket_connect/4, socket_listen/2, sort/1,
    spawn/2, spawn/3, spy/1, spypoint_condition/3, statistics/0, statistics/2, stop/0,
    stream_line_column/3, stream_position/2, sublist/2, subtract/3, succ/2, suffix/2, sum_list/2,
    syntax_error_info/4, system/1, system/2, system_time/1, tab/1, tell/1, telling/1,
    temporary_file/3, temporary_name/2, term_hash/2, term_hash/4, term_ref/2, term_variables/3,
    told/0, top_level/0, trace/0, unget_byte/1, unget_byte/2, unget_char/1, unget_char/2,
    unget_code/1, unget_code/2, unlink/1, user_time/1, wait/2, wam_debug/0, working_directory/1,
    write_pl_state_file/1]).
