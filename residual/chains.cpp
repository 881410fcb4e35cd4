// Makes one unification of several that take a term apart step by step.
//
//     L = [a|M], M = [X|N], N = []        L = [a, X]
#include "residual/local.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

constexpr std::uint32_t max_joined_size = 64;

// Puts the value that `next` gives to a variable into `first`, its only other place.
bool absorb(Store& store, Goal& first, const Goal& next, std::span<const std::size_t> counts) {
  if (!is_unification(first) || !is_unification(next) ||
      first.term.size() + next.term.size() > max_joined_size)
    return false;
  for (std::size_t side = 0; side < 2; ++side) {
    const Term link = next.term.arg(side);
    if (!link.is_variable() || counts[link.variable_id()] != 2 || !occurs_in(link, first.term))
      continue;
    first.kind = Goal::Kind::unify;
    first.term = map_variables(store, first.term, [&](VariableId id) {
      return id == link.variable_id() ? next.term.arg(1 - side) : Term::variable(id);
    });
    return true;
  }
  return false;
}

}  // namespace

void join_unifications(Residual& residual, Rule& clause) {
  const std::vector<std::size_t> counts = count_occurrences(clause);
  for_each_goal(clause.body, [&](Goal& goal) {
    if (goal.kind != Goal::Kind::conjunction) return;
    std::vector<Goal> joined;
    for (Goal& part : goal.parts) {
      if (!joined.empty() && absorb(residual.store, joined.back(), part, counts)) {
        ++residual.local.unifications_joined;
      } else {
        joined.push_back(std::move(part));
      }
    }
    goal.parts = std::move(joined);
  });
}

}  // namespace burnish
