// Finds the equations that cannot unify two variables that are in use. In `X = f(A, B)`, where A
// and B appear for the first time, they only name parts of X. Other equations matter beside
// constraints: two variables that are unified may both get a value.
#include "analysis/code.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

// Marks the term's variables as seen, and tells whether each was new and occurs once.
bool introduces(Term term, std::vector<bool>& is_seen) {
  bool is_new = true;
  for_each_subterm(term, [&](Term part) {
    if (part.is_ground()) return false;
    if (part.is_variable()) {
      is_new = is_new && !is_seen[part.variable_id()];
      is_seen[part.variable_id()] = true;
      return false;
    }
    return true;
  });
  // A walk over a larger term may pass over a repeated subterm.
  return is_new && (term.is_ground() || term.size() <= unrecorded_visits);
}

}  // namespace

void find_aliasing(std::span<Step> steps, VariableId limit) {
  std::vector<bool> is_seen(limit);
  if (const Term head = steps.front().observed) introduces(head, is_seen);
  for (Step& step : steps) {
    if (step.aliasing == 0) {
      if (step.term) introduces(step.term, is_seen);
      continue;
    }
    step.aliasing = 0;
    for (std::size_t i = 0; i < step.term.arity(); i += 2) {
      const bool left_is_new = introduces(step.term.arg(i), is_seen);
      const bool right_is_new = introduces(step.term.arg(i + 1), is_seen);
      if (!left_is_new && !right_is_new) step.aliasing |= equation_bit(i / 2);
    }
  }
}

}  // namespace burnish
