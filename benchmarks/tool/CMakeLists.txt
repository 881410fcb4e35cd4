# The tool waits for Prolog, so optimizing it would only slow the build.
add_compile_options(-O0)

add_library(burnish_bench STATIC
  baseline.cpp chart.cpp code_size.cpp json.cpp measure.cpp problem.cpp run.cpp summary.cpp
  table.cpp timing.cpp worker.cpp)
target_link_libraries(burnish_bench PUBLIC burnish_harness PRIVATE burnish_warnings)
target_compile_definitions(burnish_bench PRIVATE
  BURNISH_BENCHMARKS="${PROJECT_SOURCE_DIR}/benchmarks")

foreach(tool bench dppd workloads)
  add_executable(${tool} ${tool}.cpp)
  target_link_libraries(${tool} PRIVATE burnish_bench burnish_warnings)
endforeach()
