#pragma once

#include <vector>

#include "term/diagnostic.hpp"
#include "term/term.hpp"

namespace burnish {

// A term with a full stop after it: a clause, a directive or an entry.
struct Sentence {
  Term term;  // the reader numbers its variables from 0, in order of first occurrence
  // By variable. No atom, or no element, where a variable is anonymous.
  std::vector<Atom> variable_names;
  Span span;
  std::uint32_t end = 0;  // the offset after its full stop, if it was read
};

}  // namespace burnish
