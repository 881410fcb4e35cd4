// The lists are those of SWI-Prolog 9.0.4 and GNU Prolog 1.4.5, as predicate_property/2 gives them.
#include "program/loading/system_predicates.hpp"

#include <charconv>

namespace burnish::loading {
namespace {

// Those with the property `iso`. A program may redefine SWI-Prolog's other builtins.
constexpr std::string_view standard_builtins = R"(
!/0 ,/2 ->/2 ;/2 </2 =../2 =/2 =:=/2 =</2 ==/2 =\=/2 >/2 >=/2 @</2 @=</2 @>/2 @>=/2 \+/1
\=/2 \==/2 abolish/1 acyclic_term/1 arg/3 asserta/1 assertz/1 at_end_of_stream/0
at_end_of_stream/1 atom/1 atom_chars/2 atom_codes/2 atom_concat/3 atom_length/2 atomic/1
bagof/3 call/1 call/2 call/3 call/4 call/5 call/6 call/7 call/8 callable/1 catch/3
char_code/2 char_conversion/2 clause/2 close/1 close/2 compare/3 compound/1 copy_term/2
current_char_conversion/2 current_input/1 current_op/3 current_output/1
current_predicate/1 current_prolog_flag/2 discontiguous/1 dynamic/1 fail/0 false/0
findall/3 float/1 flush_output/0 flush_output/1 functor/3 get_byte/1 get_byte/2 get_char/1
get_char/2 get_code/1 get_code/2 ground/1 halt/0 halt/1 initialization/1 integer/1 is/2
keysort/2 length/2 message_queue_create/2 message_queue_destroy/1 message_queue_property/2
multifile/1 mutex_create/2 mutex_destroy/1 mutex_lock/1 mutex_property/2 mutex_trylock/1
mutex_unlock/1 nl/0 nl/1 nonvar/1 number/1 number_chars/2 number_codes/2 numbervars/3
once/1 op/3 open/3 open/4 peek_byte/1 peek_byte/2 peek_char/1 peek_char/2 peek_code/1
peek_code/2 phrase/2 phrase/3 predicate_property/2 put_byte/1 put_byte/2 put_char/1
put_char/2 put_code/1 put_code/2 read/1 read/2 read_term/2 read_term/3 repeat/0 retract/1
retractall/1 set_input/1 set_output/1 set_prolog_flag/2 set_stream_position/2 setof/3
sort/2 stream_property/2 sub_atom/5 subsumes_term/2 term_variables/2 thread_create/3
thread_detach/1 thread_get_message/1 thread_get_message/2 thread_get_message/3
thread_peek_message/1 thread_peek_message/2 thread_property/2 thread_self/1
thread_send_message/2 thread_signal/2 throw/1 true/0 unify_with_occurs_check/2 var/1
with_mutex/2 write/1 write/2 write_canonical/1 write_canonical/2 write_term/2 write_term/3
writeq/1 writeq/2
)";

// SWI-Prolog compiles these in line, whatever the program defines.
constexpr std::string_view swi_inlined = R"(
*->/2 |/2 :/2 @/2 $/0 $/1 string/1 rational/1
)";

constexpr std::string_view gnu_builtins = R"(
!/0 ##/2 #/\/2 #<#/2 #</2 #<=>/2 #=#/2 #=/2 #=<#/2 #=</2 #==>/2 #>#/2 #>/2 #>=#/2 #>=/2
#\//2 #\/1 #\/\/2 #\<=>/2 #\=#/2 #\=/2 #\==>/2 #\\//2 *->/2 ,/2 ->/2 ./2 ;/2 </2 =../2 =/2
=:=/2 =</2 ==/2 =\=/2 >/2 >=/2 @</2 @=</2 @>/2 @>=/2 \+/1 \=/2 \==/2 abolish/1 abort/0
absolute_file_name/2 acyclic_term/1 add_linedit_completion/1 add_stream_alias/2
add_stream_mirror/2 append/1 append/3 architecture/1 arg/3 argument_counter/1
argument_list/1 argument_value/2 asserta/1 assertz/1 at_end_of_stream/0 at_end_of_stream/1
atom/1 atom_chars/2 atom_codes/2 atom_concat/3 atom_length/2 atom_property/2 atomic/1
bagof/3 between/3 bind_variables/2 break/0 call/1 call/10 call/11 call/2 call/3 call/4
call/5 call/6 call/7 call/8 call/9 call_det/2 call_with_args/1 call_with_args/10
call_with_args/11 call_with_args/2 call_with_args/3 call_with_args/4 call_with_args/5
call_with_args/6 call_with_args/7 call_with_args/8 call_with_args/9 callable/1 catch/3
change_directory/1 char_code/2 char_conversion/2 character_count/2 clause/2 close/1
close/2 close_input_atom_stream/1 close_input_chars_stream/1 close_input_codes_stream/1
close_output_atom_stream/2 close_output_chars_stream/2 close_output_codes_stream/2
compare/3 compound/1 consult/1 copy_term/2 cpu_time/1 create_pipe/2 current_alias/2
current_atom/1 current_bip_name/2 current_char_conversion/2 current_input/1
current_mirror/2 current_op/3 current_output/1 current_predicate/1 current_prolog_flag/2
current_stream/1 date_time/1 debug/0 debugging/0 decompose_file_name/4 delete/3
delete_directory/1 delete_file/1 directory_files/2 display/1 display/2 display_to_atom/2
display_to_chars/2 display_to_codes/2 environ/2 exec/4 exec/5 expand_term/2 fail/0 false/0
fd_all_different/1 fd_at_least_one/1 fd_at_most_one/1 fd_atleast/3 fd_atmost/3
fd_cardinality/2 fd_cardinality/3 fd_dom/2 fd_domain/2 fd_domain/3 fd_domain_bool/1
fd_element/3 fd_element_var/3 fd_exactly/3 fd_has_extra_cstr/1 fd_has_vector/1
fd_labeling/1 fd_labeling/2 fd_labelingff/1 fd_max/2 fd_max_integer/1 fd_maximize/2
fd_min/2 fd_minimize/2 fd_not_prime/1 fd_only_one/1 fd_prime/1 fd_reified_in/4
fd_relation/2 fd_relationc/2 fd_set_vector_max/1 fd_size/2 fd_use_vector/1 fd_var/1
fd_vector_max/1 file_exists/1 file_permission/2 file_property/2 find_linedit_completion/2
findall/3 findall/4 flatten/2 float/1 flush_output/0 flush_output/1 for/3 forall/2
fork_prolog/1 format/2 format/3 format_to_atom/3 format_to_chars/3 format_to_codes/3
functor/3 g_array_size/2 g_assign/2 g_assignb/2 g_dec/1 g_dec/2 g_dec/3 g_deco/2 g_inc/1
g_inc/2 g_inc/3 g_inco/2 g_link/2 g_read/2 g_reset_bit/2 g_set_bit/2 g_test_reset_bit/2
g_test_set_bit/2 generic_var/1 get/1 get0/1 get_byte/1 get_byte/2 get_char/1 get_char/2
get_code/1 get_code/2 get_key/1 get_key/2 get_key_no_echo/1 get_key_no_echo/2
get_linedit_prompt/1 get_print_stream/1 get_seed/1 ground/1 halt/0 halt/1 host_name/1
hostname_address/2 integer/1 is/2 is_absolute_file_name/1 is_list/1
is_relative_file_name/1 keysort/1 keysort/2 last/2 last_read_start_line_column/2 leash/1
length/2 line_count/2 line_position/2 list/1 list_or_partial_list/1 listing/0 listing/1
load/1 lower_upper/2 make_directory/1 maplist/2 maplist/3 maplist/4 maplist/5 maplist/6
maplist/7 maplist/8 maplist/9 max_list/2 member/2 memberchk/2 min_list/2 msort/1 msort/2
name/2 name_query_vars/2 name_singleton_vars/1 new_atom/1 new_atom/2 nl/0 nl/1 nodebug/0
non_fd_var/1 non_generic_var/1 nonvar/1 nospy/1 nospyall/0 notrace/0 nth/3 nth0/3 nth1/3
number/1 number_atom/2 number_chars/2 number_codes/2 numbervars/1 numbervars/3 once/1 op/3
open/3 open/4 open_input_atom_stream/2 open_input_chars_stream/2 open_input_codes_stream/2
open_output_atom_stream/1 open_output_chars_stream/1 open_output_codes_stream/1
os_version/1 partial_list/1 peek_byte/1 peek_byte/2 peek_char/1 peek_char/2 peek_code/1
peek_code/2 permutation/2 phrase/2 phrase/3 popen/3 portray_clause/1 portray_clause/2
predicate_property/2 prefix/2 print/1 print/2 print_to_atom/2 print_to_chars/2
print_to_codes/2 prolog_file_name/2 prolog_pid/1 put/1 put_byte/1 put_byte/2 put_char/1
put_char/2 put_code/1 put_code/2 random/1 random/3 randomize/0 read/1 read/2 read_atom/1
read_atom/2 read_from_atom/2 read_from_chars/2 read_from_codes/2 read_integer/1
read_integer/2 read_number/1 read_number/2 read_pl_state_file/1 read_term/2 read_term/3
read_term_from_atom/3 read_term_from_chars/3 read_term_from_codes/3 read_token/1
read_token/2 read_token_from_atom/2 read_token_from_chars/2 read_token_from_codes/2
real_time/1 remove_stream_mirror/2 rename_file/2 repeat/0 retract/1 retractall/1 reverse/2
see/1 seeing/1 seek/4 seen/0 select/3 select/5 send_signal/2 set_bip_name/2 set_input/1
set_linedit_prompt/1 set_output/1 set_prolog_flag/2 set_seed/1 set_stream_buffering/2
set_stream_eof_action/2 set_stream_line_column/3 set_stream_position/2 set_stream_type/2
setarg/3 setarg/4 setof/3 shell/0 shell/1 shell/2 skip/1 sleep/1 socket/2 socket_accept/3
socket_accept/4 socket_bind/2 socket_close/1 socket_connect/4 socket_listen/2 sort/1
sort/2 spawn/2 spawn/3 spy/1 spypoint_condition/3 sr_change_options/2 sr_close/1
sr_current_descriptor/1 sr_error_from_exception/2 sr_get_error_counters/3
sr_get_file_name/2 sr_get_include_list/2 sr_get_include_stream_list/2 sr_get_module/3
sr_get_position/3 sr_get_size_counters/3 sr_get_stream/2 sr_new_pass/1 sr_open/3
sr_read_term/4 sr_set_error_counters/3 sr_write_error/2 sr_write_error/4 sr_write_error/6
sr_write_message/4 sr_write_message/6 sr_write_message/8 statistics/0 statistics/2 stop/0
stream_line_column/3 stream_position/2 stream_property/2 sub_atom/5 sublist/2
subsumes_term/2 subtract/3 succ/2 suffix/2 sum_list/2 syntax_error_info/4 system/1
system/2 system_time/1 tab/1 tell/1 telling/1 temporary_file/3 temporary_name/2
term_hash/2 term_hash/4 term_ref/2 term_variables/2 term_variables/3 throw/1 told/0
top_level/0 trace/0 true/0 unget_byte/1 unget_byte/2 unget_char/1 unget_char/2
unget_code/1 unget_code/2 unify_with_occurs_check/2 unlink/1 user_time/1 var/1 wait/2
wam_debug/0 working_directory/1 write/1 write/2 write_canonical/1 write_canonical/2
write_canonical_to_atom/2 write_canonical_to_chars/2 write_canonical_to_codes/2
write_pl_state_file/1 write_term/2 write_term/3 write_term_to_atom/3 write_term_to_chars/3
write_term_to_codes/3 write_to_atom/2 write_to_chars/2 write_to_codes/2 writeq/1 writeq/2
writeq_to_atom/2 writeq_to_chars/2 writeq_to_codes/2
)";

constexpr std::string_view swi_hooks = R"(
exception/3 expand_answer/2 expand_query/4 file_search_path/2 library_directory/1
message_hook/3 message_property/2 portray/1 prolog_file_type/2 prolog_list_goal/1
prolog_load_file/2 resource/2 resource/3 thread_message_hook/3
)";

void add_keys(Store& store, std::string_view indicators, KeySet& keys) {
  for (std::size_t start = 1; start < indicators.size();) {
    const std::size_t end = indicators.find_first_of(" \n", start);
    const std::size_t slash = indicators.rfind('/', end);
    PredicateKey key{store.atom(indicators.substr(start, slash - start))};
    std::from_chars(&indicators[slash + 1], &indicators[end], key.arity);
    keys.insert(key);
    start = end + 1;
  }
}

}  // namespace

KeySet protected_predicates(Store& store) {
  KeySet keys;
  add_keys(store, store.dialect() == Dialect::gnu ? gnu_builtins : standard_builtins, keys);
  if (store.dialect() == Dialect::swi) add_keys(store, swi_inlined, keys);
  return keys;
}

KeySet user_hooks(Store& store) {
  KeySet keys;
  if (store.dialect() == Dialect::swi) add_keys(store, swi_hooks, keys);
  return keys;
}

}  // namespace burnish::loading
