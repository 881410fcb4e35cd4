set(BURNISH_GPROLOG_EXAMPLES "/usr/share/doc/gprolog-doc/examples/ExamplesPl"
  CACHE PATH "The example programs of GNU Prolog")

add_library(burnish_harness STATIC case_file.cpp gprolog_examples.cpp judge.cpp)
target_include_directories(burnish_harness PUBLIC "${PROJECT_SOURCE_DIR}/tests")
target_link_libraries(burnish_harness PUBLIC burnish_api burnish_check PRIVATE burnish_warnings)
target_compile_definitions(burnish_harness PRIVATE
  BURNISH_GPROLOG_EXAMPLES="${BURNISH_GPROLOG_EXAMPLES}")
