file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(burnish_library SHARED ${sources})
add_library(burnish::burnish ALIAS burnish_library)

set(exports "${CMAKE_CURRENT_SOURCE_DIR}/exports.map")
set_target_properties(burnish_library PROPERTIES
  OUTPUT_NAME burnish
  EXPORT_NAME burnish
  VERSION "${PROJECT_VERSION}"
  SOVERSION 0
  LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib"
  LINK_DEPENDS "${exports}")
target_include_directories(burnish_library PUBLIC
  "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>")
target_compile_definitions(burnish_library PRIVATE BURNISH_VERSION="${PROJECT_VERSION}")
target_link_libraries(burnish_library PRIVATE burnish_api burnish_warnings)
target_link_options(burnish_library PRIVATE "LINKER:--version-script=${exports}")
