add_executable(unfolding main.cpp workloads.cpp)
# The work is done in the library, so optimizing this would only slow the build.
target_compile_options(unfolding PRIVATE -O0)
target_include_directories(unfolding PRIVATE ..)
target_link_libraries(unfolding PRIVATE burnish_bench burnish_warnings)

add_test(NAME bench/unfolding COMMAND unfolding --quick)
