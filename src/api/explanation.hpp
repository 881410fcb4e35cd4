// One thing that specialization left general, in words. It is complete in itself.
#pragma once

#include <string>
#include <vector>

#include "term/diagnostic.hpp"

namespace burnish {

struct Explanation {
  // The place, and what was left and why. Its code is the kind: kept-program, kept-predicate,
  // unknown-goal, unknown-predicate, library-call, lambda-copy, loop, unpaid or budget.
  Diagnostic note;
  std::string predicate;           // as `name/arity`, or empty
  std::vector<std::string> goals;  // those that the note speaks of, abbreviated
  std::string advice;              // what would change it, or empty
};

// As a diagnostic, with a last line for the advice.
std::string format_explanation(const Explanation& explanation);

}  // namespace burnish
