#!/usr/bin/env bash
# Bash and zsh complete what the help of each command lists, and the names of files.
# shellcheck source=tests/package/common.sh
source "$(dirname "$0")/common.sh"
install_burnish

sorted() { tr ' ' '\n' | sed '/^$/d' | sort -u | paste -sd ' '; }

# Each line typed, and what it should offer.
typed=() offered=()
expect_offer() {
  typed+=("$1")
  offered+=("$(sorted <<<"$2")")
}

mkdir -p files/folder
touch files/one.pl files/other.txt
cd files
expect_offer "burnish sp" specialize
expect_offer "burnish p" "print purity"
expect_offer "burnish --" "$(options_of)"
expect_offer "burnish specialize o" one.pl
expect_offer "burnish specialize one.pl -o o" "one.pl other.txt"
expect_offer "burnish specialize one.pl --out-dir " folder
expect_offer "burnish specialize one.pl --dialect=g" gnu
expect_offer "burnish specialize one.pl -p parts=" folder
expect_offer "burnish specialize one.pl --entry " ""
for command in "${commands[@]}"; do
  expect_offer "burnish $command --" "$(options_of "$command")"
  while read -r option values; do
    expect_offer "burnish $command $option " "$values"
  done < <(choices_of "$command")
done

# shellcheck source=src/package/completion/burnish.bash
source "$prefix/share/bash-completion/completions/burnish"
expect_part "the completion of bash" "-F _burnish" "$(complete -p burnish)"
for i in "${!typed[@]}"; do
  read -ra COMP_WORDS <<<"${typed[i]//=/ = }"
  [[ ${typed[i]} != *' ' ]] || COMP_WORDS+=("")
  COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
  _burnish || fail "bash failed on ${typed[i]}"
  expect_equal "bash on '${typed[i]}'" "${offered[i]}" "$(sorted <<<"${COMPREPLY[*]}")"
done

timeout 120 zsh -f "$here/complete.zsh" "$prefix/share/zsh/site-functions" "$work/zsh" "${typed[@]}"
mapfile -t answers <"$work/zsh"
for i in "${!typed[@]}"; do
  expect_equal "zsh on '${typed[i]}'" "${offered[i]}" "$(sorted <<<"${answers[i]}")"
done
