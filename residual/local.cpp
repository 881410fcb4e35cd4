#include "residual/local.hpp"

#include "residual/knowledge.hpp"
#include "residual/passes.hpp"
#include "term/traverse.hpp"

namespace burnish {

std::vector<std::size_t> count_occurrences(const Rule& rule) {
  std::vector<std::size_t> counts(rule.variable_count);
  const auto count = [&](Term term) {
    for_each_variable(term, [&](VariableId id) { ++counts[id]; });
  };
  count(rule.head);
  for_each_goal(rule.body, [&](const Goal& goal) {
    if (goal.term) count(goal.term);
  });
  return counts;
}

void polish_clauses(Residual& residual) {
  const Signatures types(residual);
  for (Procedure& procedure : residual.procedures) {
    for (Rule& clause : procedure.rules) {
      if (clause.body.is_true()) continue;
      simplify_conditions(residual, clause);
      join_arithmetic(residual, types, procedure, clause);
      split_off_increments(residual, types, procedure, clause);
    }
  }
}

}  // namespace burnish
