#include "syntax/reading/lexer.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "syntax/reading/numbers.hpp"
#include "syntax/reading/quoted.hpp"
#include "syntax/syntax_error.hpp"

namespace burnish::reading {

using Kind = Token::Kind;

namespace {

// It may well be invisible.
std::string name_of(std::uint32_t code, Dialect dialect) {
  if (dialect == Dialect::gnu) return fmt::format("byte, 0x{:02X},", code);
  return fmt::format("character, U+{:04X},", code);
}

}  // namespace

Token Lexer::next(bool expects_operand) {
  skip_layout();
  const std::size_t start = cursor_.at;
  Token token = scan();
  if (expects_operand && starts_negative_number(token)) {
    token = {Kind::literal, read_number(store_, cursor_, settings_, true)};
  }
  token.offset = start;
  token.spelling = cursor_.since(start);
  return token;
}

// The standard lets layout stand between the sign and the number; SWI-Prolog does not.
bool Lexer::starts_negative_number(const Token& token) {
  if (token.kind != Kind::name || token.value != atoms::minus) return false;
  if (settings_.dialect == Dialect::swi) {
    return cursor_.text[cursor_.at - 1] == '-' && cursor_.character().kind == CharacterClass::digit;
  }
  const std::size_t after_sign = cursor_.at;
  skip_layout();
  if (is_digit(cursor_.peek())) return true;
  cursor_.at = after_sign;
  return false;
}

void Lexer::skip_layout() {
  while (true) {
    cursor_.skip_whitespace();
    if (cursor_.peek() == '%') {
      skip_line_comment();
    } else if (cursor_.peek() == '/' && cursor_.peek(1) == '*') {
      skip_block_comment();
    } else {
      return;
    }
  }
}

// An editor may show text after a lone carriage return as a new line, which Prolog would ignore.
void Lexer::skip_line_comment() {
  const std::size_t start = cursor_.at;
  cursor_.at = std::min(cursor_.text.find('\n', start), cursor_.text.size());
  const std::string_view comment = cursor_.since(start);
  const std::size_t shown_end = comment.find('\r');
  const std::size_t rest = comment.find_first_not_of("\r \t", shown_end);
  if (rest == std::string_view::npos) return;
  throw SyntaxError{start + shown_end,
                    "a carriage return without a line feed leaves it unclear where this comment "
                    "ends; give the file one kind of line ends"};
}

// SWI-Prolog's comments nest, and one `*` can serve both to open and to close an inner one.
void Lexer::skip_block_comment() {
  const std::size_t start = cursor_.at;
  std::size_t depth = 1;
  for (cursor_.at += 2; !cursor_.at_end(); ++cursor_.at) {
    if (cursor_.peek() == '/' && cursor_.peek(1) == '*' && settings_.dialect == Dialect::swi) {
      ++depth;
    } else if (cursor_.peek() == '*' && cursor_.peek(1) == '/' && --depth == 0) {
      cursor_.at += 2;
      return;
    }
  }
  throw SyntaxError{start, "this comment is never closed"};
}

void Lexer::skip_sentence() {
  while (!cursor_.at_end()) {
    try {
      const Token token = next(false);
      if (token.kind == Kind::full_stop) return;
      // The text of a quasi quotation may hold full stops and lone quotes.
      if (settings_.dialect == Dialect::swi && token.is('|') && skip("|")) take_until("|}");
    } catch (const SyntaxError&) {
      continue;  // only a sentence's first error is worth reporting
    }
  }
}

std::optional<std::string_view> Lexer::take_until(std::string_view end) {
  const std::size_t start = cursor_.at;
  const std::size_t found = cursor_.text.find(end, start);
  if (found == std::string_view::npos) return std::nullopt;
  cursor_.at = found + end.size();
  return cursor_.text.substr(start, found - start);
}

Token Lexer::scan() {
  const std::size_t start = cursor_.at;
  const Character first = cursor_.character();
  switch (first.kind) {
    case CharacterClass::end:
      return {Kind::end_of_text};
    case CharacterClass::digit:
      return {Kind::literal, read_number(store_, cursor_, settings_, false)};
    case CharacterClass::quote:
      return scan_quoted();
    case CharacterClass::symbol:
      return scan_symbols();
    case CharacterClass::lower:
      cursor_.skip_alphanumerics();
      return word(Kind::name, start);
    case CharacterClass::upper:
      cursor_.skip_alphanumerics();
      return word(settings_.var_prefix && first.code != '_' ? Kind::name : Kind::variable, start);
    case CharacterClass::punctuation:
      ++cursor_.at;
      return {Kind::punctuation};
    case CharacterClass::solo:
    case CharacterClass::mark:
      cursor_.at += first.length;
      return word(Kind::name, start);
    default:
      cursor_.at += first.length;
      if (first.kind == CharacterClass::malformed) throw not_utf8(start);
      throw SyntaxError{start, fmt::format("this {} can stand only between quotes",
                                           name_of(first.code, settings_.dialect))};
  }
}

Token Lexer::scan_symbols() {
  const std::size_t start = cursor_.at;
  cursor_.skip_symbols();
  const CharacterClass after = cursor_.character().kind;
  const bool ends = after == CharacterClass::layout || after == CharacterClass::comment ||
                    after == CharacterClass::end;
  return ends && cursor_.since(start) == "." ? Token{Kind::full_stop} : word(Kind::name, start);
}

Token Lexer::scan_quoted() {
  const char quote = cursor_.peek();
  const bool escapes = settings_.character_escapes;
  if (quote == '\'') return {Kind::name, store_.atom(read_quoted(cursor_, escapes))};
  const bool is_double = quote == '"';
  const std::string text = read_quoted(
      cursor_,
      escapes && (is_double ? settings_.double_quote_escapes : settings_.back_quote_escapes));
  const QuotedText form = is_double ? settings_.double_quotes : settings_.back_quotes;
  // GNU Prolog takes a back-quoted atom for a name, which may have arguments.
  const bool is_name = settings_.dialect == Dialect::gnu && form == QuotedText::atom;
  return {is_name ? Kind::name : Kind::literal, text_to_term(store_, text, form)};
}

Token Lexer::word(Kind kind, std::size_t start) {
  return {kind, store_.atom(cursor_.since(start))};
}

bool is_bare_name(std::string_view text) {
  Cursor cursor{text};
  const Character first = cursor.character();
  if (first.kind == CharacterClass::lower) cursor.skip_alphanumerics();
  if (first.kind == CharacterClass::symbol) cursor.skip_symbols();
  if (first.kind == CharacterClass::solo) cursor.at += first.length;
  return cursor.at_end() && !text.empty() && text != "." && !text.starts_with("/*");
}

}  // namespace burnish::reading
