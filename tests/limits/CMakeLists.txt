burnish_tests(limits burnish_check)
add_dependencies(limits_tests burnish)
target_compile_definitions(limits_tests PRIVATE BURNISH_COMMAND="$<TARGET_FILE:burnish>")
