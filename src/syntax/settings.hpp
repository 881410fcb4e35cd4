#pragma once

#include "syntax/operators.hpp"

namespace burnish {

enum class QuotedText : std::uint8_t { codes, chars, atom, string };

// All that decides how text is read at some point of a file, and so how it must be written there.
struct SyntaxSettings {
  explicit SyntaxSettings(Store& store)
      : dialect(store.dialect()),
        operators(store),
        double_quotes(dialect == Dialect::swi ? QuotedText::string : QuotedText::codes),
        back_quotes(dialect == Dialect::gnu ? QuotedText::atom : QuotedText::codes),
        back_quote_escapes(dialect != Dialect::gnu) {}

  Dialect dialect;
  OperatorTable operators;
  QuotedText double_quotes;
  QuotedText back_quotes;
  // GNU Prolog turns escapes off for one kind of quotes at a time, as in `atom_no_escape`.
  bool double_quote_escapes = true;
  bool back_quote_escapes;
  bool character_escapes = true;
  bool var_prefix = false;         // only names that start with `_` are variables
  bool natural_rationals = false;  // 1/3 is a rational number

  friend bool operator==(const SyntaxSettings&, const SyntaxSettings&) = default;
};

}  // namespace burnish
