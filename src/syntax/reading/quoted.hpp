// Quoted text and its escapes. Each function moves the cursor past what it reads, and throws a
// SyntaxError with the cursor where reading can go on.
#pragma once

#include <string>

#include "syntax/reading/characters.hpp"
#include "syntax/settings.hpp"

namespace burnish::reading {

// The cursor is at the opening quote.
std::string read_quoted(Cursor& cursor, bool has_escapes);
// The cursor is after `0'`.
char32_t read_character_literal(Cursor& cursor, bool has_escapes);

Term text_to_term(Store& store, std::string_view text, QuotedText form);

}  // namespace burnish::reading
