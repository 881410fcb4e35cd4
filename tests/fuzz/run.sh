#!/usr/bin/env bash
# usage: run.sh FUZZER [LIBFUZZER_OPTION...]
# Runs a fuzzer from seeds that are cut from the project's own Prolog text. A finding is saved
# beside the fuzzer, which repeats it when given the file.
set -euo pipefail
fuzzer=$(realpath "$1")
here=$(dirname "$(realpath "${BASH_SOURCE[0]}")")
root=$here/../..
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/seeds" "$work/empty"

# Cuts standard input into seeds of so many lines.
cut_seeds() { split --lines "$1" --suffix-length 4 - "$work/seeds/$2"; }

case ${fuzzer##*/} in
  reader_fuzzer)
    cut_seeds 3 term <"$root/tests/reader/terms.txt"
    grep -hv '^%' "$root"/tests/cases/*/*.pl | cut_seeds 30 case
    ;;
  assertion_fuzzer)
    cat "$root"/assertions/builtins/*/*.pl | cut_seeds 6 builtin
    grep -rhE -A2 --include '*.pl' --include '*.md' '^:- (trust|entry|regtype|pred|check|true)' \
      "$root"/{assertions,benchmarks,docs,tests} | awk 'NR % 40 < 16' | cut_seeds 8 use
    ;;
  specializer_fuzzer)
    for file in "$root"/tests/cases/*/*.pl; do
      sed -n -e 's/^% entry: \(.*\)/:- entry \1./p' -e '/^%/!p' "$file" >"$work/seeds/${file//\//_}"
    done
    ;;
esac

# No file lies where a text could name one to load.
cd "$work/empty"
# This check and the entropic schedule would take more time than the code under test.
export ASAN_OPTIONS=detect_stack_use_after_return=0
"$fuzzer" -entropic=0 -max_len=3000 -timeout=60 -rss_limit_mb=3000 -dict="$here/prolog.dict" \
  -artifact_prefix="$fuzzer-" -print_final_stats=1 "${@:2}" "$work/seeds"
