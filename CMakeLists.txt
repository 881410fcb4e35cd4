cmake_minimum_required(VERSION 3.25)
project(burnish VERSION 0.1.0 LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

option(BURNISH_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(BURNISH_INSTALL "Add the rules that install Burnish" ${PROJECT_IS_TOP_LEVEL})
option(BURNISH_WERROR "Treat warnings as errors" OFF)
option(BURNISH_FUZZERS "Link the fuzzers, which needs Clang" OFF)
option(BURNISH_UNITY "Compile the sources of each target as one unit, which is quicker" ON)

set(CMAKE_UNITY_BUILD ${BURNISH_UNITY})
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

find_package(Boost 1.74 REQUIRED)
find_package(fmt REQUIRED)
find_package(Threads REQUIRED)
find_package(TBB 2021.6 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(GMP REQUIRED IMPORTED_TARGET gmpxx gmp)
pkg_check_modules(XXHASH REQUIRED libxxhash)
pkg_check_modules(UTF8PROC REQUIRED IMPORTED_TARGET libutf8proc)

add_library(burnish_warnings INTERFACE)
target_compile_options(burnish_warnings INTERFACE
  -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers
  # With -O3, GCC 12 reports impossible sizes within std::string and small_vector.
  "$<$<AND:$<CXX_COMPILER_ID:GNU>,$<CONFIG:Release>>:-Wno-restrict;-Wno-stringop-overread>"
  $<$<BOOL:${BURNISH_WERROR}>:-Werror>
  # What is installed does not name the folder that it was built from.
  "-fmacro-prefix-map=${PROJECT_SOURCE_DIR}/=" "-fmacro-prefix-map=${PROJECT_BINARY_DIR}/=")

# Makes the current folder the library burnish_NAME. Its headers are visible as "NAME/..." through a
# link that only its users get on their include path, so a layer cannot include one above it.
function(burnish_layer name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/*.cpp")
  set(headers "${PROJECT_BINARY_DIR}/layers/${name}")
  file(MAKE_DIRECTORY "${headers}")
  file(CREATE_LINK "${CMAKE_CURRENT_SOURCE_DIR}" "${headers}/${name}" SYMBOLIC)
  add_library(burnish_${name} STATIC ${sources})
  # They are parts of the shared library too, which shows none of their names.
  set_target_properties(burnish_${name} PROPERTIES
    POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
  target_include_directories(burnish_${name} PUBLIC "${headers}")
  target_link_libraries(burnish_${name} PUBLIC ${ARGN} PRIVATE burnish_warnings)
endfunction()

add_subdirectory(src/term)
add_subdirectory(src/syntax)
add_subdirectory(src/program)
add_subdirectory(assertions)
add_subdirectory(analysis)
add_subdirectory(backwards)
add_subdirectory(unfold)
add_subdirectory(residual)
add_subdirectory(src/api)

include(src/cli/check.cmake)
add_subdirectory(src/cli)
add_subdirectory(src/library)
add_subdirectory(src/package)
if(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(src/swipl)
endif()

if(BURNISH_TESTS)
  enable_testing()
  add_subdirectory(tests)
  add_subdirectory(benchmarks)
endif()
