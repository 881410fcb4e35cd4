#!/usr/bin/env bash
# Make and ninja specialize again exactly when a file that Burnish read has changed, with rules
# written by hand and with those of burnish_specialize().
# shellcheck source=tests/package/common.sh
source "$(dirname "$0")/common.sh"
install_burnish

# Takes the folder, and the name of the included file.
write_program() {
  included=$2
  mkdir -p "$1/parts"
  cd "$1"
  cat >app.pl <<END
:- use_module(parts(rates)).
:- include('$included').
price(_, P) :- base(B), rate(R), P is B * R.
END
  echo 'base(10).' >"$included"
  echo ':- module(rates, [rate/1]). rate(2).' >parts/rates.pl
  echo ':- trust comp log/1 + sideff_free.' >extra.pl
  echo 'unused.' >unused.pl
}

# Waits until the clock of the file system has moved on, so that the next edit is newer.
tick() {
  touch "$work/before"
  until touch "$work/after" && [ "$work/after" -nt "$work/before" ]; do sleep 0.005; done
}

# WHEN rebuilt|kept PRICE, with `builder` as the command and `output` as its result.
expect_build() {
  local before outcome=rebuilt
  before=$(stat -c %y "$output" 2>/dev/null || true)
  quietly "${builder[@]}"
  [ "$(stat -c %y "$output")" != "$before" ] || outcome=kept
  expect_equal "${builder[*]}, $1" "$2" "$outcome"
  [ $outcome = kept ] || expect_equal "the price, $1" "$3" \
    "$(swipl -q -g "price('[', P), print(P)" -t halt "$output")"
  tick
}

edit_and_build() {
  expect_build "at first" rebuilt 20
  touch unused.pl
  expect_build "after an edit of another file" kept
  echo 'base(11).' >"$included"
  expect_build "after an edit of the included file" rebuilt 22
  echo ':- module(rates, [rate/1]). rate(3).' >parts/rates.pl
  expect_build "after an edit of the module" rebuilt 33
  touch extra.pl
  expect_build "after an edit of the assertions" rebuilt 33
  sed -i 's/^:- include.*/base(5)./' app.pl
  rm "$included"
  expect_build "after the included file is deleted" rebuilt 15
  # The Makefile generator of CMake 3.25 never forgets a dependency.
  if [ "${generator:-}" = 'Unix Makefiles' ]; then touch "$included" && quietly "${builder[@]}"; fi
  expect_build "with no edit" kept
}

recipe='burnish specialize app.pl -p parts=parts --assertions extra.pl -o fast.pl --depfile fast.d'
# shellcheck disable=SC2016
odd_name='a b#c$d:e.pl'
output=fast.pl

write_program "$work/make" "$odd_name"
printf 'fast.pl: app.pl\n\t%s\n-include fast.d\n' "$recipe" >Makefile
builder=(make)
edit_and_build

write_program "$work/ninja" "$odd_name"
printf 'rule burnish\n  command = %s\n  depfile = fast.d\nbuild fast.pl: burnish app.pl\n' \
  "$recipe" >build.ninja
builder=(ninja)
edit_and_build

output=build/made/fast.pl
builder=(cmake --build build)
for generator in Ninja 'Unix Makefiles'; do
  write_program "$work/cmake $generator" 'the base.pl'
  cp "$here/rebuilding.cmake" CMakeLists.txt
  quietly cmake -S . -B build -G "$generator" "-DCMAKE_PREFIX_PATH=$prefix"
  edit_and_build
  # Each entry arrived whole, and as it was written.
  expect_equal "the entries" "$(cat <<'END'
price('[', P)
price('a;b', P)
price('"it\'s" \\', P)
price('$(HOME) $<CONFIG> ${X} @script@ `id` #', P)
END
  )" "$(sed -n 's/^%     //p' "$output")"
  quietly cmake build
  expect_build "after configuring again" kept
  quietly cmake build -DMORE_OPTIONS=--keep-loops
  expect_build "after a change of options" rebuilt 15
done
