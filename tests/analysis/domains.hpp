// Small domains that exercise the engine.
#pragma once

#include <algorithm>
#include <map>
#include <set>

#include "analysis/domain.hpp"
#include "term/traverse.hpp"

namespace burnish {

// The variables that are ground, each with a bound on the height of its term. Bounds above `limit`
// are given up, so a limit of 0 is plain groundness, and a large one needs widening.
struct Heights {
  using Value = std::map<VariableId, int>;
  static constexpr Equations equations = Equations::repeated;
  static constexpr int unbounded = 1'000'000'000;
  int limit = 0;

  static Value initial() { return {}; }
  static std::size_t hash(const Value& value) {
    std::size_t seed = 0;
    for (const auto& [variable, height] : value) seed = mix_hash(mix_hash(seed, variable), height);
    return seed;
  }
  static Facts facts(const Value& value, VariableId variable) {
    return value.contains(variable) ? Facts::ground : Facts::none;
  }
  static std::string describe(const Value& value, VariableNames names) {
    std::string text;
    for (const auto& entry : value)
      text += (text.empty() ? "ground(" : ", ground(") + names[entry.first] + ")";
    return text.empty() ? "true" : text;
  }
  static bool join(Value& value, const Value& other) {
    const Value old = value;
    std::erase_if(value, [&](const auto& entry) { return !other.contains(entry.first); });
    for (auto& [variable, height] : value) height = std::max(height, other.at(variable));
    return value != old;
  }
  static void widen(Value& value, const Value& previous) {
    for (auto& [variable, height] : value) {
      if (height > previous.at(variable)) height = unbounded;
    }
  }
  bool unify(Value& value, Term left, Term right) const {
    bound(value, left, height_of(value, right));
    bound(value, right, height_of(value, left));
    return true;
  }
  static void instantiate(Value& /*value*/, Variables /*variables*/) {}
  static bool assume(Value& value, VariableId variable, Facts facts) {
    if (implies(facts, Facts::ground)) value.emplace(variable, unbounded);
    return true;
  }
  bool relate(Value& value, Relation relation, Term left, Term right) const {
    return relation != Relation::identical || unify(value, left, right);
  }
  static void forget(Value& value, Variables variables) {
    for (const VariableId variable : variables) value.erase(variable);
  }
  static Value project(const Value& value, Variables arguments) {
    Value pattern;
    for (VariableId i = 0; i < arguments.size(); ++i) {
      if (value.contains(arguments[i])) pattern[i] = value.at(arguments[i]);
    }
    return pattern;
  }
  static bool extend(Value& value, Variables arguments, const Value& success) {
    for (const auto& [i, height] : success) bound(value, Term::variable(arguments[i]), height);
    return true;
  }

 private:
  static void bound(Value& value, Term term, std::optional<int> height) {
    if (!height) return;
    for_each_variable(term, [&](VariableId variable) {
      int& known = value.emplace(variable, *height).first->second;
      known = std::min(known, *height);
    });
  }
  std::optional<int> height_of(const Value& value, Term term) const {
    if (term.is_variable()) {
      const auto known = value.find(term.variable_id());
      return known == value.end() ? std::nullopt : std::optional(known->second);
    }
    int height = 1;
    for (const Term argument : term.args()) {
      const std::optional<int> below = height_of(value, argument);
      if (!below) return std::nullopt;
      height = std::max(height, *below + 1);
    }
    return height > limit ? unbounded : height;
  }
};

// The variables that may be bound. It calls all others fresh, and believes that a binding reaches
// only the variables that it names, so the tests use it on programs without aliasing.
struct Touched {
  using Value = std::set<VariableId>;
  static constexpr Equations equations = Equations::once;
  std::size_t* largest;  // the size of the largest value so far

  static Value initial() { return {}; }
  std::size_t hash(const Value& value) const {
    *largest = std::max(*largest, value.size());
    return value.size();
  }
  static Facts facts(const Value& value, VariableId variable) {
    return value.contains(variable) ? Facts::none : Facts::fresh;
  }
  static std::string describe(const Value& /*value*/, VariableNames /*names*/) { return "true"; }
  static bool join(Value& value, const Value& other) {
    const std::size_t size = value.size();
    value.insert(other.begin(), other.end());
    return value.size() != size;
  }
  static void widen(Value& /*value*/, const Value& /*previous*/) {}
  static bool unify(Value& value, Term left, Term right) {
    for (const Term side : {left, right}) {
      for_each_variable(side, [&](VariableId variable) { value.insert(variable); });
    }
    return true;
  }
  static void instantiate(Value& value, Variables variables) {
    value.insert(variables.begin(), variables.end());
  }
  static bool assume(Value& value, VariableId variable, Facts facts) {
    if (implies(facts, Facts::free)) value.erase(variable);
    return true;
  }
  static bool relate(Value& /*value*/, Relation /*relation*/, Term /*left*/, Term /*right*/) {
    return true;
  }
  static void forget(Value& value, Variables variables) {
    for (const VariableId variable : variables) value.erase(variable);
  }
  static Value project(const Value& value, Variables arguments) {
    Value pattern;
    for (VariableId i = 0; i < arguments.size(); ++i) {
      if (value.contains(arguments[i])) pattern.insert(i);
    }
    return pattern;
  }
  static bool extend(Value& value, Variables arguments, const Value& success) {
    for (const VariableId i : success) value.insert(arguments[i]);
    return true;
  }
};

}  // namespace burnish
