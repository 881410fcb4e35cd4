// The files under builtins/, which the build puts into the binary.
#pragma once

#include <span>
#include <string_view>

namespace burnish {

struct BuiltinText {
  std::string_view name;  // such as "swi/lists.pl"
  std::string_view text;
};

// In order of name.
std::span<const BuiltinText> builtin_texts();

}  // namespace burnish
