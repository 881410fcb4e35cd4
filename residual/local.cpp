#include "residual/local.hpp"

#include "residual/knowledge.hpp"
#include "residual/passes.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

constexpr int max_polishing_rounds = 4;

// Each of these may give the others more to do.
void use_what_is_known(const ClauseContext& context) {
  Residual& residual = context.residual;
  LocalCounts settled = residual.local;
  expand_builtins(context);
  commit_in_disjunctions(context);
  for (int round = 0; round < max_polishing_rounds; ++round) {
    reuse_known_terms(context);
    decide_known_tests(context);
    if (residual.local != settled) simplify_unifications(residual, context.clause);
    remove_flags(residual, context.clause);
    simplify_conditions(residual, context.clause);
    if (std::exchange(settled, residual.local) == residual.local) return;
    simplify_unifications(residual, context.clause);
  }
}

void polish(const ClauseContext& context) {
  Rule& clause = context.clause;
  use_what_is_known(context);
  join_unifications(context.residual, clause);
  // It may now open with unifications, some of which SWI-Prolog compiles wrongly there.
  if (!fold_unifications_into_head(context.residual.store, clause)) clause.body = Goal::failure();
  join_arithmetic(context);
  cheapen_tests(context);
  split_off_increments(context);
}

}  // namespace

Goal builtin_goal(Term call) {
  Goal goal = Goal::call(call);
  goal.traits = {.semidet = true, .builtin = true};
  return goal;
}

Goal test_goal(Term call) {
  Goal goal = builtin_goal(call);
  goal.traits.test = true;
  return goal;
}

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
    commit_in_clauses(residual, types, procedure);
    merge_neighbours(residual, procedure);
    for (Rule& clause : procedure.rules) {
      if (!clause.body.is_true()) polish({residual, types, procedure, clause});
    }
  }
}

}  // namespace burnish
