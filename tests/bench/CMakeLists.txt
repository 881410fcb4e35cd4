add_test(NAME bench/baseline COMMAND bench --check-baseline)

# Runs the tool in this folder. What it prints must match PATTERN.
function(bench_prints name pattern)
  add_test(NAME bench/${name} COMMAND bench ${ARGN} WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
  set_tests_properties(bench/${name} PROPERTIES PASS_REGULAR_EXPRESSION "${pattern}")
endfunction()

bench_prints(reports "1 of 1 behave.*from 34\n.*native time / by hand" sizes.pl)
bench_prints(unfair_ideal "does not give the answers" unfair.pl --quick)
bench_prints(unknown_name "no problem or group is named nothing" --only nothing)

set(against_too_good sizes.pl unfair.pl --check-baseline --baseline too_good.tsv)
bench_prints(worse "MISSING bench/sizes.*WORSE.* 2 inferences.*WORSE.*bytes" ${against_too_good})
add_test(NAME bench/worse_fails COMMAND bench ${against_too_good}
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
set_tests_properties(bench/worse_fails PROPERTIES WILL_FAIL ON)
