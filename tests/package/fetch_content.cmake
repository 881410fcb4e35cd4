# The project of fetch_content.sh.
cmake_minimum_required(VERSION 3.25)
project(user LANGUAGES C)

include(FetchContent)
FetchContent_Declare(burnish GIT_REPOSITORY "${REPOSITORY}" GIT_TAG "${COMMIT}")
FetchContent_MakeAvailable(burnish)

add_executable(specialize specialize.c)
target_link_libraries(specialize PRIVATE burnish::burnish)

burnish_specialize(TARGET fast OUTPUT fast.pl SOURCES calculator.pl ENTRIES "area(W, H, Area)")
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/fast.pl" DESTINATION share)
