find_package(Catch2 2.13 REQUIRED)

add_library(burnish_test_main STATIC support/main.cpp)
target_link_libraries(burnish_test_main PUBLIC Catch2::Catch2)
target_compile_definitions(burnish_test_main PUBLIC CATCH_CONFIG_FAST_COMPILE)

# Makes the current folder the test program NAME_tests. Tests are built unoptimized, which is quicker.
function(burnish_tests name)
  file(GLOB sources CONFIGURE_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/*.cpp")
  add_executable(${name}_tests ${sources})
  target_include_directories(${name}_tests PRIVATE "${PROJECT_SOURCE_DIR}/tests")
  target_compile_options(${name}_tests PRIVATE -O0)
  target_link_libraries(${name}_tests PRIVATE burnish_test_main burnish_warnings ${ARGN})
  add_test(NAME ${name} COMMAND ${name}_tests)
endfunction()
target_compile_options(burnish_test_main PRIVATE -O0)

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(suite IN LISTS suites)
  cmake_path(GET suite PARENT_PATH folder)
  add_subdirectory("${folder}")
endforeach()
