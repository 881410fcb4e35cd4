#include "residual/hooks.hpp"

#include <algorithm>

#include "program/linked_names.hpp"

namespace burnish {
namespace {

// As it will be written, but for the names of new predicates, which no hook can know.
Term written_clause(Residual& residual, const Rule& rule) {
  Goal whole = Goal::of(Goal::Kind::conjunction, {Goal::call(rule.head), rule.body});
  for_each_goal(whole, [&](Goal& goal) {
    const Procedure* callee = residual.callee(goal);
    if (goal.kind != Goal::Kind::call) return;
    const Atom name =
        callee != nullptr && callee->is_entry ? callee->source.name : goal.term.name();
    goal.term = residual.store.callable(source_name(residual.store, name).name, goal.term.args());
  });
  const Term head = whole.parts[0].term;
  if (rule.body.is_true()) return head;
  return residual.store.compound(atoms::neck, {head, goal_to_term(residual.store, whole.parts[1])});
}

bool is_open(Residual& residual, const Procedure& entry, std::span<const ExpansionHook> hooks) {
  std::vector<const Procedure*> pending{&entry};
  std::unordered_set<const Procedure*> seen;
  while (!pending.empty()) {
    const Procedure* procedure = pending.back();
    pending.pop_back();
    for (const Rule& rule : procedure->rules) {
      const Term clause = written_clause(residual, rule);
      // It may yet be written as a `=>` rule.
      const auto applies = [&](const ExpansionHook& hook) {
        return hook.pattern.is(atoms::single_sided_neck, 2) ||
               may_rewrite_clause(residual.store, hook, clause);
      };
      if (std::ranges::any_of(hooks, applies)) return true;
      for_each_goal(rule.body, [&](const Goal& goal) {
        const Procedure* callee = residual.callee(goal);
        if (callee != nullptr && !callee->is_entry && seen.insert(callee).second)
          pending.push_back(callee);
      });
    }
  }
  return false;
}

}  // namespace

std::vector<PredicateKey> entries_open_to_hooks(Residual& residual,
                                                std::span<const ExpansionHook> hooks) {
  std::vector<PredicateKey> found;
  for (const Procedure& procedure : residual.procedures) {
    if (!hooks.empty() && procedure.is_entry && is_open(residual, procedure, hooks))
      found.push_back(procedure.source);
  }
  return found;
}

}  // namespace burnish
