add_executable(dppd dppd.cpp measure.cpp)
target_compile_definitions(dppd PRIVATE BURNISH_DPPD_READER="${CMAKE_CURRENT_SOURCE_DIR}/dppd.pl")
target_link_libraries(dppd PRIVATE burnish_harness burnish_warnings)

add_executable(workloads workloads.cpp measure.cpp)
target_link_libraries(workloads PRIVATE burnish_harness burnish_warnings)

add_executable(groundness groundness.cpp)
target_link_libraries(groundness PRIVATE burnish_api burnish_analysis fmt::fmt burnish_warnings)
