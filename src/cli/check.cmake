# burnish_check runs programs in a real Prolog and compares them. It does not need the specializer.
file(GLOB check_sources CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/check/*.cpp")
add_library(burnish_check STATIC
  "${CMAKE_CURRENT_LIST_DIR}/process.cpp" "${CMAKE_CURRENT_LIST_DIR}/scratch.cpp" ${check_sources})

set(check_headers "${PROJECT_BINARY_DIR}/layers/cli")
file(MAKE_DIRECTORY "${check_headers}")
file(CREATE_LINK "${CMAKE_CURRENT_LIST_DIR}" "${check_headers}/cli" SYMBOLIC)
target_include_directories(burnish_check PUBLIC "${check_headers}")
target_link_libraries(burnish_check PUBLIC burnish_term PRIVATE burnish_warnings)
