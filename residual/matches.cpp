// A match that stands for functor/3 or `=..` calls that builtin when it fails, for the error that
// SWI-Prolog throws on a compound without arguments. If the next thing to run is another such match
// of the same term, that one throws the same error.
//
//     ( ( T = a -> true ; functor(T, a, 0) ) -> p ; ( T = f(X) -> true ; functor(T, f, 1) ), q(X) )
//     ( T = a -> p ; ( T = f(X) -> true ; functor(T, f, 1) ), q(X) )
#include <algorithm>

#include "residual/passes.hpp"
#include "unfold/control.hpp"

namespace burnish {
namespace {

using Kind = Goal::Kind;

// The term that such a match looks at, or none if the goal is no such match.
Term matched_term(const Goal& goal) {
  if (goal.kind != Kind::if_then_else || goal.parts[0].kind != Kind::unify) return {};
  const Goal& check = goal.parts[2];
  const bool is_check = check.kind == Kind::call && check.traits.dead_end &&
                        (check.term.is("functor", 3) || check.term.is("=..", 2));
  return is_check && check.term.arg(0) == goal.parts[0].term.arg(0) ? check.term.arg(0) : Term();
}

bool is_type_test(const Goal& goal) {
  return goal.kind == Kind::call && goal.traits.test && goal.traits.harmless && goal.traits.builtin;
}

std::span<Goal> sequence(Goal& goal) {
  return goal.kind == Kind::conjunction ? std::span(goal.parts) : std::span(&goal, 1);
}

// `passed` are tests that are known to succeed.
bool starts_with_match(Goal& goal, Term term, std::span<const Goal> passed) {
  for (Goal& next : sequence(goal)) {
    if (std::ranges::find(passed, next) != passed.end()) continue;
    if (const Term matched = matched_term(next)) return matched == term;
    return next.kind == Kind::if_then_else && starts_with_match(next.parts[0], term, passed);
  }
  return false;
}

void defer_check(Residual& residual, Goal& conditional) {
  if (conditional.kind != Kind::if_then_else) return;
  const std::span<Goal> condition = sequence(conditional.parts[0]);
  const auto match = std::ranges::find_if_not(condition, is_type_test);
  const Term term = match == condition.end() ? Term() : matched_term(*match);
  if (!term || !starts_with_match(conditional.parts[2], term, {condition.begin(), match})) return;
  match->parts[2] = Goal::failure();
  ++residual.checks_deferred;
}

}  // namespace

void defer_functor_checks(Residual& residual) {
  for (Procedure& procedure : residual.procedures) {
    for (Rule& rule : procedure.rules) {
      const std::size_t before = residual.checks_deferred;
      for_each_goal(rule.body, [&](Goal& goal) { defer_check(residual, goal); });
      if (residual.checks_deferred != before) simplify_control(rule.body);
    }
  }
}

}  // namespace burnish
