add_executable(purity_runs main.cpp)
target_compile_options(purity_runs PRIVATE -O0)
target_compile_definitions(purity_runs PRIVATE BURNISH_RUNS_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(purity_runs PRIVATE burnish_generator burnish_warnings)

add_test(NAME purity_runs COMMAND purity_runs --seed 1 --count 30)
