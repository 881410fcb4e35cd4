// `{|Syntax||Text|}` in SWI-Prolog. While the file loads, the predicate that Syntax names turns the
// text into any term, and finds the sentence's variables by their names.
#pragma once

#include "term/traverse.hpp"

namespace burnish {

namespace atoms {
// A reserved symbol, which no text spells. Its arguments are the syntax, and the text as an atom.
inline constexpr Atom quasi_quotation{&data_of<"quasi_quotation">};
}  // namespace atoms

inline bool is_quasi_quotation(Term term) { return term.is(atoms::quasi_quotation, 2); }

inline bool holds_quasi_quotation(Term term) {
  bool found = false;
  for_each_subterm(term, [&](Term part) {
    found = found || is_quasi_quotation(part);
    return !found;
  });
  return found;
}

}  // namespace burnish
