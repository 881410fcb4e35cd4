burnish_tests(assertions burnish_assertions burnish_check)
target_compile_definitions(assertions_tests PRIVATE JUDGE_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}")
