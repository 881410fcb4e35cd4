add_subdirectory(tool)
add_subdirectory(self)
add_subdirectory(unfolding)

add_executable(groundness groundness.cpp)
target_link_libraries(groundness PRIVATE burnish_api burnish_analysis fmt::fmt burnish_warnings)

burnish_case_tests(ordinary "${CMAKE_CURRENT_SOURCE_DIR}/ordinary")

add_executable(reanalysis reanalysis.cpp)
target_link_libraries(reanalysis PRIVATE burnish_api burnish_check burnish_warnings)
add_test(NAME bench/reanalysis COMMAND reanalysis --quick)
