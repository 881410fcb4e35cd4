# shellcheck shell=bash disable=SC2034
# Each test takes the build folder as its argument, and works in a temporary folder of its own.
set -Eeuo pipefail
shopt -s inherit_errexit
export LC_ALL=C.UTF-8
unset DESTDIR MAKEFLAGS

build=$(realpath "$1")
here=$(dirname "$(realpath "${BASH_SOURCE[0]}")")
checkout=$(realpath "$here/../..")
commands=(specialize check analyze purity print)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'echo "${BASH_SOURCE[0]}:$LINENO: failed: $BASH_COMMAND" >&2' ERR
cd "$work"

fail() {
  printf '%s\n' "$@" >&2
  exit 1
}

# Runs a command, and shows what it wrote only if it fails.
quietly() {
  local output
  output=$("$@" 2>&1) || fail "$output" "failed: $*"
}

# WHAT EXPECTED ACTUAL
expect_equal() {
  [ "$2" = "$3" ] || fail "$1: expected" "$2" "but got" "$3"
}

# WHAT PART ACTUAL
expect_part() {
  [[ $3 == *"$2"* ]] || fail "$1: expected '$2' in" "$3"
}

# Sets `prefix`. The tree is moved, to show that nothing in it depends on where it was installed.
install_burnish() {
  prefix=$work/prefix
  quietly cmake --install "$build" --prefix "$work/first"
  mv "$work/first" "$prefix"
  PATH=$prefix/bin:$PATH
}

# The long options that the help of a command lists, one on a line.
options_of() {
  burnish "$@" --help | sed -nE 's/^  (-.,)?(--[a-z-]+).*/\2/p' | sort
}

# A line `OPTION VALUE...` for each option of a command that takes one of some words.
choices_of() {
  burnish "$1" --help | sed -nE '/^  --[a-z-]+ [a-z]+\|/{s/^  (\S+ \S+).*/\1/; s/\|/ /g; p}'
}

# FILE is the calculator of the examples, specialized for area/3.
expect_fast_calculator() {
  expect_equal "the area" 52 "$(swipl -q -g 'area(3, 4, A), print(A)' -t halt "$1")"
  if grep -q 'value(' "$1"; then fail "the interpreter is left in $1"; fi
}
