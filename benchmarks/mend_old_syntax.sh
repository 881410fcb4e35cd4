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
# `mode` was a prefix operator.
1s/^/:- op(1150, fx, mode). /
# Control-Z ended a file.
s/\x1a//g
# A backslash between quotes stood for itself.
s/'(=?)\\(==?|\+)'/'\1\\\\\2'/g
# A backquote was a symbol character.
s/([^'])`([^'])/\1\&\&\2/g
s/^`/\&\&/
# Comments did not nest.
s|(/\*[^*]*)/\*|\1|
END
done
