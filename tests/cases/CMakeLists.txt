add_executable(run_case run_case.cpp)
target_link_libraries(run_case PRIVATE burnish_harness burnish_warnings)

# Makes each Prolog file under FOLDER the test PREFIX/path/name. Those in a folder `parts` are only
# loaded by others.
function(burnish_case_tests prefix folder)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE "${folder}" "${folder}/*.pl")
  list(FILTER files EXCLUDE REGEX "(^|/)parts/")
  foreach(file IN LISTS files)
    cmake_path(REMOVE_EXTENSION file LAST_ONLY OUTPUT_VARIABLE name)
    add_test(NAME "${prefix}/${name}" COMMAND run_case "${folder}/${file}")
  endforeach()
endfunction()

burnish_case_tests(cases "${CMAKE_CURRENT_SOURCE_DIR}")
burnish_case_tests(workloads "${PROJECT_SOURCE_DIR}/benchmarks/workloads")
