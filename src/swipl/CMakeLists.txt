# The pack for SWI-Prolog, built only where its header is found.
pkg_check_modules(SWIPL swipl)
find_program(SWIPL_PROGRAM swipl)
if(NOT SWIPL_FOUND OR NOT SWIPL_PROGRAM)
  message(STATUS "SWI-Prolog was not found, so its pack is not built")
  return()
endif()
execute_process(COMMAND "${SWIPL_PROGRAM}" --arch OUTPUT_VARIABLE architecture
  OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)

# It takes SWI-Prolog's functions from the process that loads it, and finds the library beside itself.
add_library(burnish4pl MODULE burnish4pl.c)
set_target_properties(burnish4pl PROPERTIES
  PREFIX "" C_STANDARD 11 BUILD_WITH_INSTALL_RPATH ON INSTALL_RPATH "$ORIGIN")
target_include_directories(burnish4pl SYSTEM PRIVATE ${SWIPL_INCLUDE_DIRS})
target_link_libraries(burnish4pl PRIVATE burnish::burnish burnish_warnings)

configure_file(pack.pl.in pack.pl @ONLY)
file(GLOB_RECURSE prolog_files CONFIGURE_DEPENDS prolog/*.pl)
set(archive "${PROJECT_BINARY_DIR}/burnish-${PROJECT_VERSION}.tgz")
set(binaries "burnish/lib/${architecture}")
add_custom_command(OUTPUT "${archive}"
  COMMAND "${CMAKE_COMMAND}" -E rm -rf burnish
  COMMAND "${CMAKE_COMMAND}" -E make_directory "${binaries}"
  COMMAND "${CMAKE_COMMAND}" -E copy pack.pl burnish
  COMMAND "${CMAKE_COMMAND}" -E copy_directory "${CMAKE_CURRENT_SOURCE_DIR}/prolog" burnish/prolog
  COMMAND "${CMAKE_COMMAND}" -E copy $<TARGET_FILE:burnish4pl>
          $<TARGET_SONAME_FILE:burnish_library> "${binaries}"
  COMMAND "${CMAKE_COMMAND}" -E tar czf "${archive}" burnish
  DEPENDS burnish4pl burnish_library ${prolog_files} "${CMAKE_CURRENT_BINARY_DIR}/pack.pl"
  COMMENT "Making the pack for SWI-Prolog"
  VERBATIM)
add_custom_target(burnish_pack ALL DEPENDS "${archive}")

if(BURNISH_INSTALL)
  install(FILES "${archive}" DESTINATION "${CMAKE_INSTALL_DATADIR}/burnish")
endif()
