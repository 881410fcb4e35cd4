burnish_tests(cli burnish_check)
add_dependencies(cli_tests burnish)
target_compile_definitions(cli_tests PRIVATE BURNISH_COMMAND="$<TARGET_FILE:burnish>")
