burnish_tests(reader burnish_syntax)
target_compile_definitions(reader_tests PRIVATE READER_TESTS_DIR="${CMAKE_CURRENT_SOURCE_DIR}")
