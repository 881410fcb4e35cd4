// Cuts text into tokens, one at a time.
#pragma once

#include "syntax/reading/characters.hpp"
#include "syntax/settings.hpp"

namespace burnish::reading {

struct Token {
  enum class Kind : std::uint8_t {
    name,
    variable,
    literal,  // a number, or text in double or back quotes
    punctuation,
    full_stop,
    end_of_text,
  };

  Kind kind = Kind::end_of_text;
  Term value;  // of a literal; the atom that spells a name or a variable
  std::size_t offset = 0;
  std::string_view spelling;

  bool is(char punctuation) const {
    return kind == Kind::punctuation && spelling.front() == punctuation;
  }
};

class Lexer {
 public:
  Lexer(Store& store, std::string_view text, std::size_t offset, const SyntaxSettings& settings)
      : store_(store), settings_(settings), cursor_{text, offset, settings.dialect} {}

  // A minus sign belongs to a number only where an operand is expected. Throws a SyntaxError, after
  // moving on by at least one character.
  Token next(bool expects_operand);
  // Moves past whitespace and comments. Throws a SyntaxError.
  void skip_layout();
  // Moves past the next full stop, whatever lies before it.
  void skip_sentence();
  // Moves past `end`, and gives the text before it. Stays where it is if `end` does not come.
  std::optional<std::string_view> take_until(std::string_view end);

  // Whether this byte comes next, with no layout before it.
  bool touches(char byte) const { return cursor_.peek() == byte; }
  bool skip(std::string_view text) { return cursor_.skip(text); }
  std::size_t offset() const { return cursor_.at; }

 private:
  void skip_line_comment();
  void skip_block_comment();
  Token scan();
  Token scan_symbols();
  Token scan_quoted();
  Token word(Token::Kind kind, std::size_t start);
  bool starts_negative_number(const Token& token);

  Store& store_;
  const SyntaxSettings& settings_;
  Cursor cursor_;
};

// Whether an atom reads as itself without quotes.
bool is_bare_name(std::string_view text);

}  // namespace burnish::reading
