set(summary "A partial evaluator and specializer for Prolog")

# A project that builds Burnish as a part of itself gets what find_package would give it.
add_executable(burnish::command ALIAS burnish)
include(burnishSpecialize.cmake)

if(BURNISH_INSTALL)
  include(install.cmake)
  if(PROJECT_IS_TOP_LEVEL)
    include(debian/package.cmake)
  endif()
endif()
