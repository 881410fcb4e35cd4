#include "analysis/domains/shfr.hpp"

#include <algorithm>

#include "term/traverse.hpp"

namespace burnish {
namespace {

using sharing::VariableSet;
using VariableBindings = std::vector<std::pair<VariableId, Term>>;

// Equations with a variable on the left, the ground ones first. Nothing if the terms clash.
std::optional<VariableBindings> split_equation(Term left, Term right) {
  VariableBindings bindings;
  SmallVector<std::pair<Term, Term>> pending{{left, right}};
  PairVisits visits;
  while (!pending.empty()) {
    auto [first, second] = pending.back();
    pending.pop_back();
    if (first == second || visits.is_repeat({first, second})) continue;
    if (!first.is_variable()) std::swap(first, second);
    if (first.is_variable()) {
      bindings.emplace_back(first.variable_id(), second);
      continue;
    }
    if (!same_functor(first, second) || (first.is_ground() && second.is_ground())) return {};
    for (std::size_t i = first.arity(); i-- > 0;) pending.emplace_back(first.arg(i), second.arg(i));
  }
  if (bindings.size() > 1) {
    std::ranges::stable_partition(bindings, [](const auto& one) { return one.second.is_ground(); });
  }
  return bindings;
}

Shfr::Value renamed_state(const Shfr::Value& value, const VariableSet& kept,
                          const sharing::Sharing::Renaming& rename) {
  return {value.sharing.renamed(kept, rename), rename(value.ground & kept),
          rename(value.nonvar & kept), rename(value.unfree & kept), rename(value.nonlinear & kept)};
}

sharing::Sharing::Renaming renaming_by(Variables names) {
  return [names](const VariableSet& variables) {
    VariableSet renamed;
    variables.for_each([&](VariableId variable) { renamed.insert(names[variable]); });
    return renamed;
  };
}

}  // namespace

std::size_t Shfr::hash(const Value& value) {
  const std::size_t bound = mix_hash(value.sharing.hash(), value.nonvar.hash());
  return mix_hash(mix_hash(bound, value.unfree.hash()), value.nonlinear.hash());
}

Facts Shfr::facts(const Value& value, VariableId variable) {
  if (value.ground.contains(variable)) return Facts::ground;
  if (value.nonvar.contains(variable)) return Facts::nonvar;
  return value.is_free(variable) ? Facts::free : Facts::none;
}

bool Shfr::join(Value& value, const Value& other) {
  Value joined{value.sharing, value.ground & other.ground, value.nonvar & other.nonvar,
               value.unfree | other.unfree, value.nonlinear | other.nonlinear};
  joined.sharing.join(other.sharing);
  joined.sharing.tidy();
  if (joined == value) return false;
  value = std::move(joined);
  return true;
}

void Shfr::widen(Value& value, const Value& /*previous*/) { value.sharing.fit(budget_); }

bool Shfr::settle_and_fit(Value& value) {
  if (!settle(value, budget_)) return false;
  value.sharing.fit(budget_);
  return true;
}

bool Shfr::unify(Value& value, Term left, Term right) {
  const std::optional<VariableBindings> bindings = split_equation(left, right);
  if (!bindings) return false;
  if (bindings->size() > budget_.width) {
    ++budget_.overruns;
    const VariableSet variables =
        occurrences_in(value, left).variables | occurrences_in(value, right).variables;
    instantiate_freely(value, variables, budget_);
    if (left.is_ground() || right.is_ground()) make_ground(value, variables);
    return settle_and_fit(value);
  }
  for (const auto& [variable, term] : *bindings) {
    sharing::bind(value, variable, term, budget_);
    if (!settle_and_fit(value)) return false;
  }
  return true;
}

void Shfr::instantiate(Value& value, Variables variables) {
  instantiate_freely(value, VariableSet(variables), budget_);
  settle_and_fit(value);
}

bool Shfr::assume(Value& value, VariableId variable, Facts facts) const {
  const VariableSet subject(variable);
  if (implies(facts, Facts::free)) value.unfree -= subject;
  if (implies(facts, Facts::nonvar)) value.nonvar |= subject;
  if (implies(facts, Facts::ground)) value.sharing.remove(subject);
  return settle(value, budget_);
}

bool Shfr::relate(Value& value, Relation relation, Term left, Term right) {
  if (relation == Relation::independent) {
    value.sharing.keep_apart(occurrences_in(value, left).variables,
                             occurrences_in(value, right).variables);
    return settle(value, budget_);
  }
  std::optional<VariableBindings> bindings = split_equation(left, right);
  if (!bindings) return false;
  if (bindings->size() > budget_.width) {
    ++budget_.overruns;
    bindings->resize(budget_.width);
  }
  return std::ranges::all_of(
      *bindings, [&](const auto& one) { return identify(value, one.first, one.second); });
}

// Identical terms have the same variables and the same modes.
bool Shfr::identify(Value& value, VariableId variable, Term term) {
  const VariableSet subject(variable);
  const sharing::Occurrences other = occurrences_in(value, term);
  if (term.is_variable()) {
    const VariableSet both = subject | VariableSet(term.variable_id());
    if (both.meets(value.nonvar)) value.nonvar |= both;
    if (!both.is_within(value.unfree)) value.unfree -= both;
  } else {
    value.nonvar |= subject;
  }
  if (other.is_linear || !value.nonlinear.contains(variable)) {
    value.nonlinear -= subject | other.variables;
  }
  value.sharing.keep_covered(subject, other.variables, budget_);
  value.sharing.keep_covered(other.variables, subject, budget_);
  return settle(value, budget_);
}

bool Shfr::cover(Value& value, Term part, Term whole) {
  value.sharing.keep_covered(occurrences_in(value, part).variables,
                             occurrences_in(value, whole).variables, budget_);
  return settle(value, budget_);
}

void Shfr::forget(Value& value, Variables variables) const {
  const VariableSet dead(variables);
  value.sharing.forget(dead);
  value.nonvar -= dead;
  value.unfree -= dead;
  settle(value, budget_);
}

Shfr::Value Shfr::project(const Value& value, Variables arguments) const {
  SmallVector<VariableId, 64> positions(arguments.empty() ? 0 : std::ranges::max(arguments) + 1);
  for (VariableId i = 0; i < arguments.size(); ++i) positions[arguments[i]] = i;
  Value pattern = renamed_state(value, VariableSet(arguments),
                                renaming_by({positions.data(), positions.size()}));
  settle(pattern, budget_);
  return pattern;
}

bool Shfr::extend(Value& value, Variables arguments, const Value& success) {
  VariableSet positions;
  for (VariableId i = 0; i < arguments.size(); ++i) positions.insert(i);
  return_from_call(value, VariableSet(arguments),
                   renamed_state(success, positions, renaming_by(arguments)), budget_);
  return settle_and_fit(value);
}

}  // namespace burnish
