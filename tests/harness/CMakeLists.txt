add_library(burnish_harness STATIC case_file.cpp judge.cpp)
target_include_directories(burnish_harness PUBLIC "${PROJECT_SOURCE_DIR}/tests")
target_link_libraries(burnish_harness PUBLIC burnish_api burnish_check PRIVATE burnish_warnings)
