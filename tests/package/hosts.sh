#!/usr/bin/env bash
# The example hosts build against the installed library, and what they make is right.
# shellcheck source=tests/package/common.sh
source "$(dirname "$0")/common.sh"
install_burnish

expect_equal "the headers" "burnish/burnish.h burnish/burnish.hpp" \
  "$(find "$prefix/include" -type f -printf '%P\n' | sort | paste -sd ' ')"
examples=$prefix/share/doc/burnish/docs/examples
warnings='-Wall -Wextra -Wpedantic -Werror'
echo 'p(.' >bad.pl

# STATUS MESSAGE COMMAND...
expect_failure() {
  local status=0
  "${@:3}" >out 2>err || status=$?
  expect_equal "the status of ${*:3}" "$1" $status
  expect_part "the error of ${*:3}" "$2" "$(<err)"
}

PKG_CONFIG_PATH=$(dirname "$(find "$prefix" -name burnish.pc)")
export PKG_CONFIG_PATH
expect_equal "the version" "$(burnish --version)" "burnish $(pkg-config --modversion burnish)"
# shellcheck disable=SC2046,SC2086
cc -std=c99 $warnings "$examples/hosts/specialize.c" $(pkg-config --cflags --libs burnish) \
  "-Wl,-rpath,$(pkg-config --variable=libdir burnish)" -o specialize
./specialize "$examples/calculator.pl" 'area(W, H, Area)' >fast.pl
expect_fast_calculator fast.pl
expect_failure 1 bad.pl:1: ./specialize bad.pl

# A project that knows nothing of C++ can link the library too.
mkdir plain
cat >plain/CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.20)
project(plain LANGUAGES C)
find_package(burnish 99 QUIET)
if(burnish_FOUND)
  message(FATAL_ERROR "version 99 was found")
endif()
find_package(burnish REQUIRED)
add_executable(specialize "$examples/hosts/specialize.c")
target_link_libraries(specialize PRIVATE burnish::burnish)
END
quietly cmake -S plain -B plain/build -G Ninja "-DCMAKE_PREFIX_PATH=$prefix"
quietly cmake --build plain/build
plain/build/specialize "$examples/calculator.pl" 'area(W, H, Area)' | cmp - fast.pl

quietly cmake -S "$examples/hosts" -B hosts -G Ninja "-DCMAKE_PREFIX_PATH=$prefix" \
  "-DCMAKE_CXX_FLAGS=$warnings"
quietly cmake --build hosts
hosts/compile "$examples/hosts/squares.pl" main native
gplc --no-top-level "$examples/hosts/squares.pl" -o original
expect_equal "the output of the original" "sum of squares up to 10: 385" "$(./original <<<'10.')"
for input in '10.' '0.' '1000.' 'ten.'; do
  expect_equal "the output for $input" "$(./original <<<"$input")" "$(./native <<<"$input")"
done
grep -q execute original || fail "the original does not name its interpreter"
if grep -qE '^(execute|value)\(' native.residual.pl; then fail "the interpreter is left"; fi
expect_failure 1 bad.pl:1: hosts/compile bad.pl main none
[ ! -e none ] || fail "a bad program was compiled"
