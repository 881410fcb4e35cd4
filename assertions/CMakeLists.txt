burnish_layer(assertions burnish_program)

# The Prolog text under builtins/ becomes the data behind builtin_texts.hpp.
file(GLOB_RECURSE texts CONFIGURE_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/builtins/*.pl")
set(embedded "${CMAKE_CURRENT_BINARY_DIR}/builtin_texts.cpp")
add_custom_command(OUTPUT "${embedded}"
  COMMAND "${CMAKE_COMMAND}" "-DFOLDER=${CMAKE_CURRENT_SOURCE_DIR}/builtins" "-DOUTPUT=${embedded}"
          -P "${CMAKE_CURRENT_SOURCE_DIR}/embed.cmake"
  DEPENDS ${texts} embed.cmake
  COMMENT "Embedding the built-in assertions"
  VERBATIM)
target_sources(burnish_assertions PRIVATE "${embedded}")

# prepare/ is a program that parses that text, and writes the data behind prepared.hpp.
get_target_property(sources burnish_assertions SOURCES)
list(REMOVE_ITEM sources "${CMAKE_CURRENT_SOURCE_DIR}/prepare/main.cpp")
set(prepared "${CMAKE_CURRENT_BINARY_DIR}/prepared_builtins.cpp")
set_target_properties(burnish_assertions PROPERTIES SOURCES "${sources};${prepared}")

add_executable(prepare_assertions
  prepare/main.cpp assertion_parser.cpp condition_parser.cpp prepared.cpp "${embedded}")
target_compile_options(prepare_assertions PRIVATE -O0)
target_include_directories(prepare_assertions PRIVATE
  "${PROJECT_BINARY_DIR}/layers/assertions" "${PROJECT_BINARY_DIR}/layers/program")
target_link_libraries(prepare_assertions PRIVATE burnish_syntax burnish_warnings)
add_custom_command(OUTPUT "${prepared}"
  COMMAND prepare_assertions "${prepared}"
  DEPENDS prepare_assertions
  COMMENT "Preparing the built-in assertions"
  VERBATIM)
