#!/usr/bin/env bash
# A project takes the last commit of Burnish by FetchContent, links a host, and specializes a file.
# shellcheck source=tests/package/common.sh
source "$(dirname "$0")/common.sh"

cp "$here/fetch_content.cmake" CMakeLists.txt
cp "$checkout"/docs/examples/{calculator.pl,hosts/specialize.c} .
quietly cmake -S . -B build -G Ninja -DCMAKE_CXX_FLAGS=-O0 "-DREPOSITORY=file://$checkout" \
  "-DCOMMIT=$(git -C "$checkout" rev-parse HEAD)"
quietly cmake --build build --parallel "$(nproc)"

expect_fast_calculator build/fast.pl
build/specialize calculator.pl 'area(W, H, Area)' >hosted.pl
expect_fast_calculator hosted.pl

# Burnish adds no tests, packages or installed files to the project.
expect_equal "the settings of CPack and CTest" "" \
  "$(find build -name 'CPack*Config.cmake' -o -name CTestTestfile.cmake)"
quietly cmake --install build --prefix "$work/prefix"
expect_equal "the installed files" prefix/share/fast.pl "$(find prefix -not -type d)"
