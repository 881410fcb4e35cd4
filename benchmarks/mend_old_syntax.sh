#!/usr/bin/env bash
# usage: mend_old_syntax.sh FOLDER NEW_FOLDER
# Copies programs written for Edinburgh-style Prologs, and rewrites the syntax that SWI-Prolog does
# not read. Lines keep their numbers.
set -euo pipefail
[ $# = 2 ] || { echo "usage: $0 FOLDER NEW_FOLDER" >&2; exit 2; }
shopt -s nullglob
mkdir -p "$2"
for file in "$1"/*.pl "$1"/*.clpr; do
  LC_ALL=C sed -E -f - "$file" >"$2/${file##*/}" <<'END'
# These were prefix operators.
1s/^/:- op(900, fy, [spy, nospy]). /
# Double quotes made a list of codes.
1s/^/:- set_prolog_flag(double_quotes, codes). /
# An entry with a body is a directive of the Aquarius compiler.
s/^:- entry\(\(.*:-/% &/
# A predicate of this name is now a hook, which could change every later clause.
s/\bterm_expansion\(/expansion_of_term(/g
# Control-Z ended a file.
s/\x1a//g
# A backslash between quotes stood for itself.
s/'(=?)\\(==?|\+)'/'\1\\\\\2'/g
s/ =\\= (\w+\.')/ =\\\\= \1/
# A backquote was a symbol character.
s/([^'])`([^'])/\1\&\&\2/g
s/^`(\w+)\./\&\&(\1)./
s/^`/\&\&/
# Comments did not nest.
s|(/\*[^*]*)/\*|\1|
END
done
