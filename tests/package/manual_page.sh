#!/usr/bin/env bash
# The manual page renders without a warning, and has the options and values of each command's help.
# shellcheck source=tests/package/common.sh
source "$(dirname "$0")/common.sh"
install_burnish

groff -man -ww -Tascii -P-cbou "$prefix/share/man/man1/burnish.1" >page 2>warnings
expect_equal "the warnings of groff" "" "$(<warnings)"
expect_part "the footer" "$(burnish --version | sed s/b/B/)" "$(tail -1 page)"

# The tags under those headings of OPTIONS that take in the command.
tags_of() {
  awk -v command="$1" '
    /^[A-Z]/ { in_options = $0 == "OPTIONS" }
    /^   [A-Za-z]/ { applies = /All commands/ || (/All but/ != (index($0, command) > 0)) }
    in_options && applies && /^       -/' page
}

for command in "${commands[@]}"; do
  tags=$(tags_of "$command")
  expect_equal "the options of $command" "$(options_of "$command")" \
    "$(sed -E 's/^ *(-., )?(--[a-z-]+).*/\2/' <<<"$tags" | sort)"
  while read -r option values; do
    expect_part "the values of $option" "$option ${values// /|}" "$tags"
  done < <(choices_of "$command")
done
expect_part "the options" --version "$(<page)"
