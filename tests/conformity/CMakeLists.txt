add_executable(conformity main.cpp cases.cpp)
target_compile_options(conformity PRIVATE -O0)
target_include_directories(conformity PRIVATE "${PROJECT_SOURCE_DIR}/tests")
target_link_libraries(conformity PRIVATE burnish_program burnish_check burnish_warnings)

# The published cases are read from a path that the user gives. These are our own, in their format.
add_test(NAME conformity/agreeing COMMAND conformity "${CMAKE_CURRENT_SOURCE_DIR}/agreeing.txt")
add_test(NAME conformity/false COMMAND conformity "${CMAKE_CURRENT_SOURCE_DIR}/false.txt")
set_tests_properties(conformity/false PROPERTIES PASS_REGULAR_EXPRESSION " 0 of 7 cases agree")
