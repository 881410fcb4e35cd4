// Applying conditions to a partly known goal. A condition may be true, false or open there; only
// one that is certain to be true lets an assertion apply, so the other two are not told apart.
#pragma once

#include "assertions/assertion.hpp"
#include "assertions/types.hpp"

namespace burnish {

// One goal, held against the assertions about its predicate in turn.
class GoalMatcher {
 public:
  GoalMatcher(Term goal, const VariableFacts& facts, const TypeTable& types)
      : goal_(goal), facts_(facts), types_(types) {}

  // Whether the goal is certain to be one of these calls.
  bool is_among(const Calls& calls);
  // After `is_among`: the part of the goal that a variable of the head stands for. Any other term
  // stands for itself.
  Term value(Term term) const { return term.is_variable() ? values_[term.variable_id()] : term; }
  std::span<const Term> values() const { return values_; }

 private:
  bool holds(const Condition& condition) const;
  bool occurs_once(Term head_variable) const;
  bool are_independent(Term left, Term right) const;

  Term goal_;
  const VariableFacts& facts_;
  const TypeTable& types_;
  std::span<const Term> values_;
  std::vector<Term> matched_;
};

// What a condition that holds says about one of its head's variables.
Facts implied_facts(const Condition& condition, VariableId variable, const TypeTable& types);

// Whether a condition is `fail` in each of its alternatives.
bool is_failure(const Condition& condition);

}  // namespace burnish
