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
