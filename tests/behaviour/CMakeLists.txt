set(BURNISH_GPROLOG_EXAMPLES "/usr/share/doc/gprolog-doc/examples/ExamplesPl"
  CACHE PATH "The example programs of GNU Prolog")

burnish_tests(behaviour burnish_harness)
target_compile_definitions(behaviour_tests PRIVATE
  BURNISH_GPROLOG_EXAMPLES="${BURNISH_GPROLOG_EXAMPLES}")
