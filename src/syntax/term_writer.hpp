// Writes a term as one breakable line, without recursion.
#pragma once

#include "syntax/settings.hpp"
#include "syntax/variable_naming.hpp"
#include "syntax/wrapping.hpp"

namespace burnish {

// Where a term stands.
struct Position {
  int priority;            // the highest that needs no parentheses
  bool is_operand = true;  // an atom that is an operator needs them too
};

BreakableLine write_term(Store& store, Term term, Position position, const SyntaxSettings& settings,
                         const VariableNames& names);

}  // namespace burnish
