cmake_minimum_required(VERSION 3.20)
project(burnish_hosts LANGUAGES CXX)

find_package(burnish 0.1 REQUIRED)

add_executable(compile compile.cpp)
target_compile_features(compile PRIVATE cxx_std_20)
target_link_libraries(compile PRIVATE burnish::burnish)
