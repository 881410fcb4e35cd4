// The text of atoms, numbers and strings, such that each reads back as itself.
#pragma once

#include <string>
#include <string_view>

#include "syntax/settings.hpp"

namespace burnish {

// Whether an atom is letters and digits that need no quotes.
bool is_word(std::string_view name, Dialect dialect);
bool needs_quotes(std::string_view name, Dialect dialect);
std::string quoted_text(std::string_view text, char quote, const SyntaxSettings& settings);
std::string number_text(Term number, Dialect dialect);

// Whether a token that ends with `last` would run into one that starts with `first`.
bool would_merge(char last, char first);

// A line of any bytes as text that is safe after `%`.
std::string comment_text(std::string_view line);

}  // namespace burnish
