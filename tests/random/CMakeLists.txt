file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(random_programs ${sources})
target_compile_options(random_programs PRIVATE -O0)
target_link_libraries(random_programs PRIVATE burnish_harness burnish_warnings)

add_test(NAME random/swi COMMAND random_programs --seed 1 --count 600 --dialect swi --shrink 1)
add_test(NAME random/gnu COMMAND random_programs --seed 1001 --count 200 --dialect gnu --shrink 1)
