burnish_tests(domains burnish_analysis burnish_check)
target_compile_definitions(domains_tests PRIVATE BURNISH_TESTS_FOLDER="${PROJECT_SOURCE_DIR}/tests")
