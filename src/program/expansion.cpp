#include "program/expansion.hpp"

#include <algorithm>

#include "program/linked_names.hpp"
#include "program/scopes.hpp"
#include "term/traverse.hpp"
#include "term/unify.hpp"

namespace burnish {
namespace {

bool may_be_extended_to(Store& store, Term closure, Term pattern) {
  if (pattern.is_variable()) return true;
  if (!closure.is_callable() || !pattern.is_callable()) return closure == pattern;
  if (closure.name() != pattern.name() || closure.arity() > pattern.arity()) return false;
  pattern = shift_variables(store, pattern, closure.variable_limit());
  Substitution bindings;
  for (std::size_t i = 0; i < closure.arity(); ++i) {
    if (bindings.unify(closure.arg(i), pattern.arg(i)) == Unified::no) return false;
  }
  return true;
}

}  // namespace

bool is_expansion_hook(PredicateKey key) {
  return (key.arity == 2 || key.arity == 4) &&
         (key.name.text() == "term_expansion" || key.name.text() == "goal_expansion");
}

std::vector<ExpansionHook> expansion_hooks(const Program& program) {
  std::vector<ExpansionHook> hooks;
  for (const Predicate& predicate : program.predicates()) {
    PredicateKey key = predicate.key;
    if (program.scopes) key.name = source_name(program.scopes->store(), key.name).name;
    if (!is_expansion_hook(key)) continue;
    for (const Clause& clause : predicate.clauses) {
      if (clause.is_made) continue;
      hooks.push_back({key.name.text() == "goal_expansion", clause.head.arg(0),
                       clause.head.arg(predicate.key.arity / 2), clause});
    }
  }
  return hooks;
}

Term expansion_of(Store& store, const ExpansionHook& hook, Term sentence) {
  if (hook.rewrites_goals) return {};
  Substitution bindings;
  const Term apart = shift_variables(store, sentence, hook.clause.variable_count);
  if (bindings.unify(hook.pattern, apart) == Unified::no) return {};
  return bindings.resolve(store, hook.result);
}

bool may_rewrite_goal(Store& store, const ExpansionHook& hook, Term body) {
  if (!hook.rewrites_goals) return false;
  return has_subterm(body,
                     [&](Term part) { return may_be_extended_to(store, part, hook.pattern); });
}

bool may_rewrite_clause(Store& store, const ExpansionHook& hook, Term clause) {
  if (!hook.rewrites_goals) return bool(expansion_of(store, hook, clause));
  while (clause.is(atoms::colon, 2)) clause = clause.arg(1);
  if (clause.is(atoms::neck, 2)) return may_rewrite_goal(store, hook, clause.arg(1));
  if (!clause.is(atoms::single_sided_neck, 2)) return false;
  const Term left = clause.arg(0);
  return may_rewrite_goal(store, hook, clause.arg(1)) ||
         (left.is(atoms::comma, 2) && may_rewrite_goal(store, hook, left.arg(1)));
}

}  // namespace burnish
