burnish_tests(parallel burnish_harness)
target_compile_definitions(parallel_tests PRIVATE MODULE_CASES="${PROJECT_SOURCE_DIR}/tests/cases/modules")
