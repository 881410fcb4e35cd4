#!/usr/bin/env bash
# The .deb declares what it needs, and its command works with nothing of the checkout.
# shellcheck source=tests/package/common.sh
source "$(dirname "$0")/common.sh"

quietly cpack --config "$build/CPackConfig.cmake" -B "$work/made"
deb=$(echo made/burnish_*.deb)
dpkg-deb --raw-extract "$deb" root
PATH=$work/root/usr/bin:$PATH

expect_equal "the version" "$(burnish --version)" "burnish $(dpkg-deb --field "$deb" Version)"
for library in libc6 libstdc++6 libgmp libtbb libutf8proc; do
  expect_part Depends "$library" "$(dpkg-deb --field "$deb" Depends)"
done
expect_part Recommends swi-prolog "$(dpkg-deb --field "$deb" Recommends)"
expect_part Suggests gprolog "$(dpkg-deb --field "$deb" Suggests)"
expect_part triggers ldconfig "$(<root/DEBIAN/triggers)"
expect_part shlibs "libburnish 0 burnish" "$(<root/DEBIAN/shlibs)"
expect_part "the manual page" ".TH BURNISH" "$(zcat root/usr/share/man/man1/burnish.1.gz)"
for file in bash-completion/completions/burnish zsh/vendor-completions/_burnish; do
  [ -s "root/usr/share/$file" ] || fail "$file is missing"
done
expect_equal "the files that name the checkout" "" \
  "$(grep -rlF -e "$checkout/" -e "$build/" root || true)"

quietly burnish specialize root/usr/share/doc/burnish/docs/examples/calculator.pl \
  --entry 'area(W, H, Area)' -o fast.pl
expect_fast_calculator fast.pl
