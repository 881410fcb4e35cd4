add_executable(self main.cpp programs.cpp sections.cpp stopwatch.cpp table.cpp)
# It waits for other processes, so optimizing it would only slow the build.
target_compile_options(self PRIVATE -O0)
target_include_directories(self PRIVATE ..)
target_link_libraries(self PRIVATE burnish_bench burnish_warnings)
target_compile_definitions(self PRIVATE BURNISH_COMMAND="$<TARGET_FILE:burnish>")
add_dependencies(self burnish)

add_test(NAME bench/self COMMAND self --quick)
