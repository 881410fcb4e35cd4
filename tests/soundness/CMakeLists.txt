add_library(burnish_observer STATIC observe.cpp)
target_compile_definitions(burnish_observer PRIVATE
  BURNISH_TESTS_FOLDER="${PROJECT_SOURCE_DIR}/tests")
target_link_libraries(burnish_observer PUBLIC burnish_harness PRIVATE burnish_warnings)

add_executable(soundness main.cpp)
target_link_libraries(soundness PRIVATE burnish_observer burnish_generator burnish_warnings)

add_executable(soundness_tests soundness_test.cpp)
target_link_libraries(soundness_tests PRIVATE burnish_observer burnish_test_main burnish_warnings)

foreach(target IN ITEMS burnish_observer soundness soundness_tests)
  target_compile_options(${target} PRIVATE -O0)
endforeach()

add_test(NAME soundness/classic COMMAND soundness_tests)
add_test(NAME soundness/random COMMAND soundness --seed 1 --count 150 --shrink 1)
add_test(NAME soundness/strict
  COMMAND soundness --seed 1001 --count 80 --shrink 1 --strict --domain pos --domain shfr)
