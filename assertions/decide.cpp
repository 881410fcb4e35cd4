#include "assertions/decide.hpp"

#include <algorithm>

#include "assertions/membership.hpp"
#include "term/traverse.hpp"
#include "term/unify.hpp"

namespace burnish {

bool GoalMatcher::is_among(const Calls& calls) {
  if (calls.head) {
    matched_.clear();
    if (!match(calls.head, goal_, matched_)) return false;
    values_ = matched_;
  } else {
    values_ = goal_.args();
  }
  return holds(calls.condition);
}

bool GoalMatcher::holds(const Condition& condition) const {
  const auto part_holds = [&](const Condition& part) { return holds(part); };
  switch (condition.kind) {
    case Condition::Kind::all:
      return std::ranges::all_of(condition.parts, part_holds);
    case Condition::Kind::any:
      return std::ranges::any_of(condition.parts, part_holds);
    case Condition::Kind::typed:
      return has_type(value(condition.subject), condition.type, types_, facts_) &&
             (condition.type.name.text() != "fresh" || occurs_once(condition.subject));
    case Condition::Kind::independent:
      return are_independent(value(condition.subject), value(condition.other));
    case Condition::Kind::identical:
      return value(condition.subject) == value(condition.other);
    case Condition::Kind::covered:
      break;
  }
  return false;
}

// functor(foo, N, N) fails, however new N is.
bool GoalMatcher::occurs_once(Term head_variable) const {
  for (std::size_t i = 0; i < values_.size(); ++i) {
    if (i != head_variable.variable_id() && occurs_in(value(head_variable), values_[i]))
      return false;
  }
  return true;
}

// Two variables that may be unbound may also be aliased, unless one of them is fresh.
bool GoalMatcher::are_independent(Term left, Term right) const {
  std::unordered_set<VariableId> on_left;
  bool left_is_fresh = true;
  for_each_variable(left, [&](VariableId id) {
    if (implies(facts_.of(id), Facts::ground)) return;
    on_left.insert(id);
    left_is_fresh = left_is_fresh && implies(facts_.of(id), Facts::fresh);
  });
  bool independent = true;
  for_each_variable(right, [&](VariableId id) {
    if (implies(facts_.of(id), Facts::ground)) return;
    independent = independent && !on_left.contains(id) &&
                  (left_is_fresh || implies(facts_.of(id), Facts::fresh));
  });
  return independent;
}

Facts implied_facts(const Condition& condition, VariableId variable, const TypeTable& types) {
  if (condition.kind == Condition::Kind::typed)
    return condition.subject.variable_id() == variable ? types.facts(condition.type) : Facts::none;
  std::optional<Facts> result;
  for (const Condition& part : condition.parts) {
    const Facts facts = implied_facts(part, variable, types);
    if (!result) result = facts;
    result = condition.kind == Condition::Kind::all ? *result | facts : *result & facts;
  }
  return result.value_or(Facts::none);
}

bool is_failure(const Condition& condition) {
  if (condition.kind == Condition::Kind::any)
    return std::ranges::all_of(condition.parts, is_failure);
  return std::ranges::any_of(condition.parts, is_failure);
}

}  // namespace burnish
