find_package(nlohmann_json 3 REQUIRED)

burnish_layer(api burnish_residual Threads::Threads)
target_link_libraries(burnish_api PRIVATE nlohmann_json::nlohmann_json)

foreach(part IN ITEMS css html js)
  file(READ html/page.${part} page_${part})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS html/page.${part})
endforeach()
configure_file(html/page.cpp.in page.cpp @ONLY)
target_sources(burnish_api PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/page.cpp")

set(sources "")
foreach(folder IN ITEMS src assertions analysis backwards unfold residual)
  set(root "${PROJECT_SOURCE_DIR}/${folder}")
  file(GLOB_RECURSE found CONFIGURE_DEPENDS "${root}/*.cpp" "${root}/*.hpp" "${root}/*.pl")
  list(APPEND sources ${found})
endforeach()
list(JOIN sources "\n" lines)
set(build_id "${CMAKE_CURRENT_BINARY_DIR}/build_id")
file(CONFIGURE OUTPUT "${build_id}.txt" CONTENT "@lines@" @ONLY)
add_custom_command(OUTPUT "${build_id}.cpp"
  COMMAND "${CMAKE_COMMAND}" "-DLIST=${build_id}.txt" "-DOUTPUT=${build_id}.cpp"
          -P "${CMAKE_CURRENT_SOURCE_DIR}/build_id.cmake"
  DEPENDS ${sources} "${build_id}.txt" build_id.cmake
  COMMENT "Naming the build"
  VERBATIM)
target_sources(burnish_api PRIVATE "${build_id}.cpp")
