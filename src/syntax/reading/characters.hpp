// The characters of source text, and the part that each plays in a token.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "term/dialect.hpp"

namespace burnish::reading {

enum class CharacterClass : std::uint8_t {
  layout,
  lower,  // and letters without case
  upper,  // and `_`
  digit,
  mark,  // may continue a name, but not start one
  symbol,
  solo,
  punctuation,
  quote,
  comment,
  illegal,
  malformed,  // a byte that starts no UTF-8 sequence
  end,
};

struct Character {
  char32_t code = 0;
  std::uint32_t length = 0;  // in bytes
  CharacterClass kind = CharacterClass::end;
};

inline bool is_digit(char byte) { return byte >= '0' && byte <= '9'; }
// From 0 to 35, or 36 for anything but a digit or an ASCII letter.
int digit_value(char byte);
// Of a character of the class `digit`, in any script.
int decimal_value(char32_t code);
void append_utf8(std::string& text, char32_t code);

// A place in a text. GNU Prolog's characters are bytes; the other dialects' are code points.
struct Cursor {
  std::string_view text;
  std::size_t at = 0;
  Dialect dialect = Dialect::swi;

  bool at_end() const { return at >= text.size(); }
  char peek(std::size_t ahead = 0) const {
    return at + ahead < text.size() ? text[at + ahead] : '\0';
  }
  Character character() const;
  bool skip(std::string_view expected) {
    if (!text.substr(at).starts_with(expected)) return false;
    at += expected.size();
    return true;
  }
  std::string_view since(std::size_t start) const { return text.substr(start, at - start); }

  void skip_whitespace();
  void skip_alphanumerics();
  void skip_symbols();
};

}  // namespace burnish::reading
