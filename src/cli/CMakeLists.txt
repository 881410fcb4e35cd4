find_package(CLI11 2.1 REQUIRED)

add_executable(burnish
  arguments.cpp main.cpp output.cpp print_command.cpp report.cpp)
target_compile_definitions(burnish PRIVATE BURNISH_VERSION="${PROJECT_VERSION}")
target_link_libraries(burnish PRIVATE burnish_api burnish_check burnish_warnings CLI11::CLI11)
if(EXISTS "${PROJECT_SOURCE_DIR}/src/api/specialize.cpp")
  target_sources(burnish PRIVATE check.cpp specialize_command.cpp)
  set_source_files_properties(main.cpp PROPERTIES COMPILE_DEFINITIONS BURNISH_HAS_SPECIALIZER)
else()
  target_include_directories(burnish PRIVATE "${PROJECT_SOURCE_DIR}")
endif()

# Parsing arguments takes no time, but optimizing the parser does.
set_source_files_properties(arguments.cpp PROPERTIES COMPILE_OPTIONS -O0)

install(TARGETS burnish)
