#include "syntax/reading/quoted.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "syntax/syntax_error.hpp"

namespace burnish::reading {
namespace {

constexpr char32_t max_code_point = 0x10FFFF;
constexpr char32_t max_byte = 0xFF;
constexpr char32_t delete_character = 0x7F;

char32_t checked_code(const Cursor& cursor, char32_t code, std::size_t start) {
  if (cursor.dialect == Dialect::gnu && (code == 0 || code > max_byte)) {
    throw SyntaxError{start, "GNU Prolog's character codes run from 1 to 255"};
  }
  if (code > max_code_point || (code >= 0xD800 && code <= 0xDFFF)) {
    throw SyntaxError{start, "this escape names no Unicode character"};
  }
  return code;
}

char32_t read_digits(Cursor& cursor, int radix, std::size_t most) {
  char32_t code = 0;
  for (; most > 0 && digit_value(cursor.peek()) < radix; --most, ++cursor.at) {
    const auto next = code * static_cast<char32_t>(radix) + digit_value(cursor.peek());
    code = std::min<char32_t>(next, max_code_point + 1);
  }
  return code;
}

char32_t read_numeric_escape(Cursor& cursor, int radix, std::size_t start) {
  if (digit_value(cursor.peek()) >= radix) throw SyntaxError{start, "`\\x` needs a hex digit"};
  const char32_t code = read_digits(cursor, radix, cursor.text.size());
  if (!cursor.skip("\\") && cursor.dialect != Dialect::swi) {
    throw SyntaxError{start, "a numeric escape must end with `\\`"};
  }
  return checked_code(cursor, code, start);
}

char32_t read_unicode_escape(Cursor& cursor, std::size_t digits, std::size_t start) {
  const std::size_t end = cursor.at + digits;
  const char32_t code = read_digits(cursor, 16, digits);
  if (cursor.at != end) throw SyntaxError{start, "`\\u` needs 4 hex digits and `\\U` needs 8"};
  return checked_code(cursor, code, start);
}

// The cursor is after the backslash. Gives nothing for an escape that only skips layout.
std::optional<char32_t> read_escape(Cursor& cursor) {
  constexpr std::string_view letters = "abfnrtv\\'\"`";
  constexpr std::string_view meanings = "\a\b\f\n\r\t\v\\'\"`";
  const std::size_t start = cursor.at - 1;
  if (const std::size_t index = letters.find(cursor.peek()); index != std::string_view::npos) {
    ++cursor.at;
    return meanings[index];
  }
  if (digit_value(cursor.peek()) < 8) return read_numeric_escape(cursor, 8, start);
  if (cursor.skip("x")) return read_numeric_escape(cursor, 16, start);
  if (cursor.skip("\n") || cursor.skip("\r\n")) {
    while (cursor.dialect == Dialect::swi && cursor.peek() != '\n' &&
           cursor.character().kind == CharacterClass::layout) {
      cursor.at += cursor.character().length;
    }
    return std::nullopt;
  }
  if (cursor.dialect == Dialect::swi) {
    if (cursor.skip("e")) return U'\x1B';
    if (cursor.skip("s")) return U' ';
    if (cursor.skip("u")) return read_unicode_escape(cursor, 4, start);
    if (cursor.skip("U")) return read_unicode_escape(cursor, 8, start);
    if (cursor.skip("c")) {
      cursor.skip_whitespace();
      return std::nullopt;
    }
  }
  cursor.at += cursor.character().length;
  throw SyntaxError{start, "unknown escape sequence"};
}

char32_t read_plain_character(Cursor& cursor) {
  const std::size_t start = cursor.at;
  const Character next = cursor.character();
  cursor.at += next.length;
  if (next.kind == CharacterClass::malformed) throw not_utf8(start);
  const bool is_control = next.code < ' ' || next.code == delete_character;
  const bool is_refused = cursor.dialect == Dialect::gnu
                              ? next.code == '\t' || next.code == '\n' || next.code == 0
                              : cursor.dialect == Dialect::iso && is_control;
  if (is_refused) throw SyntaxError{start, "this character must be written as an escape"};
  return next.code;
}

void append(std::string& text, char32_t code, Dialect dialect) {
  if (code <= delete_character || dialect == Dialect::gnu) {
    text += static_cast<char>(code);
  } else {
    append_utf8(text, code);
  }
}

}  // namespace

std::string read_quoted(Cursor& cursor, bool has_escapes) {
  const std::size_t start = cursor.at++;
  const char quote = cursor.text[start];
  std::string text;
  std::optional<SyntaxError> fault;  // held back until the closing quote, where reading resumes
  while (cursor.peek() != quote || cursor.peek(1) == quote) {
    if (cursor.at_end() || (cursor.peek() == '\n' && cursor.dialect != Dialect::swi)) {
      cursor.at = start + 1;
      throw SyntaxError{start, "this quote is never closed"};
    }
    if (cursor.peek() == quote) ++cursor.at;
    try {
      const bool is_escape = has_escapes && cursor.skip("\\");
      const auto code = is_escape ? read_escape(cursor) : read_plain_character(cursor);
      if (code) append(text, *code, cursor.dialect);
    } catch (const SyntaxError& error) {
      if (!fault) fault = error;
    }
  }
  ++cursor.at;
  if (fault) throw SyntaxError(*fault);
  return text;
}

char32_t read_character_literal(Cursor& cursor, bool has_escapes) {
  const std::size_t start = cursor.at;
  if (cursor.skip("''")) return U'\'';
  if (cursor.dialect != Dialect::swi && cursor.skip("'")) {
    throw SyntaxError{start, "the code of a quote is written 0''' or 0'\\'"};
  }
  if (has_escapes && cursor.skip("\\")) {
    if (const auto code = read_escape(cursor)) return *code;
  } else if (!cursor.at_end()) {
    return read_plain_character(cursor);
  }
  throw SyntaxError{start, "expected a character after 0'"};
}

Term text_to_term(Store& store, std::string_view text, QuotedText form) {
  if (form == QuotedText::string) return store.string(text);
  if (form == QuotedText::atom) return store.atom(text);
  std::vector<Term> elements;
  for (Cursor cursor{text, 0, store.dialect()}; !cursor.at_end();) {
    const Character next = cursor.character();
    elements.push_back(form == QuotedText::codes
                           ? Term::small_integer(next.code)
                           : Term(store.atom(text.substr(cursor.at, next.length))));
    cursor.at += next.length;
  }
  return store.list(elements);
}

}  // namespace burnish::reading
