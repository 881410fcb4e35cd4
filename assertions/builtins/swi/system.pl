% SWI-Prolog: input and output, the operating system, grammars and constraints.

:- trust args [format/1, format(format, ?), format(?, format, ?), debug(?, format, ?),
    format_to_codes(format, ?, ?), with_output_to_codes(0, ?),
    debug/1, nodebug/1, debugging/1, display/1, display/2, tab/2, put/2, get/2, get0/2, skip/2,
    ttyflush/0, prompt/2, get_single_char/1, read_string/3, read_string/5, open_string/2,
    open_null_stream/1, is_stream/1, set_stream/2, copy_stream_data/2, peek_string/3,
    read_line_to_string/2, read_line_to_codes/2, read_line_to_codes/3, read_stream_to_codes/2,
    read_file_to_string/3, read_file_to_codes/3, read_file_to_terms/3, stream_position_data/3].
:- trust comp [writeln/1, writeln/2] + (termin, semidet, not_fails, binds_nothing).

% A message may hold a format with `~@`, and an option may be portray_goal(Goal).
:- trust args [print_message(?, anything), print_message_lines(?, ?, anything),
    write_term(?, anything), write_term(?, ?, anything), portray_clause(?, ?, anything)].

:- trust args [exists_file/1, exists_directory/1, access_file/2, size_file/2, time_file/2,
    absolute_file_name/3, file_base_name/2, file_directory_name/2, file_name_extension/3,
    directory_file_path/3, expand_file_name/2, working_directory/2, tmp_file/2, tmp_file_stream/3,
    getenv/2, setenv/2, unsetenv/1, get_time/1, stamp_date_time/3, date_time_stamp/2,
    format_time/3, garbage_collect/0, garbage_collect_atoms/0, set_prolog_stack/2, trim_stacks/0].

:- trust args [prolog_load_context/2, source_location/2, is_absolute_file_name/1, same_file/2,
    prolog_to_os_filename/2, read_link/3, make_directory_path/1, writef/1, writef/2, swritef/2,
    swritef/3, new_memory_file/1, free_memory_file/1, open_memory_file/3, open_memory_file/4,
    memory_file_to_atom/2, memory_file_to_codes/2, memory_file_to_string/2, subsumes/2].

:- trust args [random/1, random/3, random_between/3, random_member/2, random_select/3,
    random_permutation/2, random_numlist/4, randseq/3, randset/3, maybe/0, maybe/1, maybe/2,
    set_random/1, getrand/1, setrand/1].

% library(dcg/basics) and library(dcg/high_order) must be imported, or a call throws.
:- trust args [blank//0, blanks//0, blanks_to_nl//0, white//0, whites//0, nonblank//1,
    nonblanks//1, digit//1, digits//1, integer//1, float//1, number//1, xdigit//1, xdigits//1,
    xinteger//1, alpha_to_lower//1, atom//1, string//1, string_without//2, prolog_var_name//1,
    eol//0, eos//0, remainder//1,
    sequence(3, ?, ?, ?), sequence(3, //, ?, ?, ?), optional(//, //, ?, ?)].

% library(clpfd), likewise. Its constraints wake no code of the program.
:- trust args ['#='/2, '#\\='/2, '#<'/2, '#=<'/2, '#>'/2, '#>='/2, '#<==>'/2, '#==>'/2, '#<=='/2,
    '#/\\'/2, '#\\/'/2, '#\\'/1, '#\\'/2, in/2, ins/2, all_different/1, all_distinct/1, sum/3,
    scalar_product/4, element/3, tuples_in/2, global_cardinality/2, circuit/1, cumulative/1,
    cumulative/2, disjoint2/1, serialized/2, chain/2, lex_chain/1, automaton/3, zcompare/3,
    transpose/2, indomain/1, label/1, labeling/2, fd_var/1, fd_dom/2, fd_inf/2, fd_sup/2,
    fd_size/2].
