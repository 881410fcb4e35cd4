file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/(main|outside_promise|trial)\\.cpp$")
add_library(burnish_generator STATIC ${sources})
target_compile_options(burnish_generator PRIVATE -O0)
target_link_libraries(burnish_generator PUBLIC burnish_harness PRIVATE burnish_warnings)

add_executable(random_programs main.cpp outside_promise.cpp trial.cpp)
target_compile_options(random_programs PRIVATE -O0)
target_link_libraries(random_programs PRIVATE burnish_generator burnish_warnings)

add_test(NAME random/swi COMMAND random_programs --seed 1 --count 600 --dialect swi --shrink 1
  --require shaped_answers --require computed_goals --require decided_by_reanalysis)
add_test(NAME random/gnu COMMAND random_programs --seed 1001 --count 200 --dialect gnu --shrink 1)
add_test(NAME random/moded COMMAND random_programs --seed 2001 --count 120 --moded --shrink 1)
add_test(NAME random/pure COMMAND random_programs --seed 3001 --count 150 --pure --shrink 1
  --require jumps --require conjunctions)
add_test(NAME random/modules COMMAND random_programs --seed 4001 --count 80 --swi --shrink 1)
add_test(NAME random/local COMMAND random_programs --seed 5001 --count 100 --local --shrink 1
  --require conditionals_made --require exclusive_choices --require negations_removed
  --require tests_decided --require calls_reused --require builtins_cheapened
  --require flags_removed --require unifications_joined --require expressions_joined
  --require increments_split --require checks_deferred)
add_test(NAME random/wide COMMAND random_programs --seed 6001 --count 300 --wide --shrink 1)

# The generator must notice when a safety check is missing.
add_test(NAME random/without/purity
  COMMAND random_programs --seed 3001 --count 50 --pure --shrink 0 --without purity)
add_test(NAME random/without/cut-scope
  COMMAND random_programs --seed 1 --count 100 --shrink 0 --without cut-scope)
add_test(NAME random/without/freshness
  COMMAND random_programs --seed 1 --count 30 --shrink 0 --without freshness)
