# What find_package(burnish) gives: burnish::burnish, burnish::command and burnish_specialize().
include("${CMAKE_CURRENT_LIST_DIR}/burnishTargets.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/burnishSpecialize.cmake")
