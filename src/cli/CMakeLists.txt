find_package(CLI11 2.1 REQUIRED)

add_executable(burnish
  analyze_command.cpp arguments.cpp check.cpp depfile.cpp main.cpp memory.cpp output.cpp print_command.cpp
  progress_line.cpp purity_command.cpp report.cpp specialize_command.cpp)
target_compile_definitions(burnish PRIVATE BURNISH_VERSION="${PROJECT_VERSION}")
target_link_libraries(burnish PRIVATE burnish_api burnish_check burnish_warnings CLI11::CLI11)

# The parser of arguments is slow to optimize, and only a release needs its two milliseconds.
set_source_files_properties(arguments.cpp PROPERTIES
  COMPILE_OPTIONS "$<IF:$<CONFIG:Release>,-O2,-O0>")
