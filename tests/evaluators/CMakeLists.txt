burnish_tests(evaluators burnish_assertions burnish_check)
target_compile_definitions(evaluators_tests PRIVATE JUDGE="${CMAKE_CURRENT_SOURCE_DIR}/judge.pl")
