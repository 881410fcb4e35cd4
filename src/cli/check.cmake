# burnish_check runs programs in a real Prolog and compares them. It does not need the specializer.
file(GLOB check_sources CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/check/*.cpp")
foreach(part IN ITEMS driver driver_swi driver_gnu)
  set(part_file "${CMAKE_CURRENT_LIST_DIR}/check/${part}.pl")
  file(READ "${part_file}" ${part})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${part_file}")
endforeach()
configure_file("${CMAKE_CURRENT_LIST_DIR}/check/driver.cpp.in" check_driver.cpp @ONLY)
add_library(burnish_check STATIC "${CMAKE_CURRENT_BINARY_DIR}/check_driver.cpp"
  "${CMAKE_CURRENT_LIST_DIR}/interruption.cpp" "${CMAKE_CURRENT_LIST_DIR}/process.cpp"
  "${CMAKE_CURRENT_LIST_DIR}/scratch.cpp" ${check_sources})

set(check_headers "${PROJECT_BINARY_DIR}/layers/cli")
file(MAKE_DIRECTORY "${check_headers}")
file(CREATE_LINK "${CMAKE_CURRENT_LIST_DIR}" "${check_headers}/cli" SYMBOLIC)
target_include_directories(burnish_check PUBLIC "${check_headers}")
target_link_libraries(burnish_check PUBLIC burnish_term PRIVATE burnish_warnings)
