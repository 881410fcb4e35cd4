// Formulas as Boolean functions, with one proposition for each variable and feature.
#pragma once

#include <unordered_map>

#include "analysis/domains/boolean/bdd.hpp"
#include "backwards/features.hpp"

namespace burnish {

// Members that give functions may throw BddOverflow.
class Interpretation {
 public:
  static constexpr std::size_t max_operation_steps = 20'000;

  Interpretation(Store& store, const TypeTable& types, std::vector<Type> features);

  BddTable& table() { return table_; }
  const std::vector<Type>& features() const { return features_; }
  VariableId width() const { return static_cast<VariableId>(features_.size()); }

  // Entails the formula.
  Bdd sufficient(Term statement) { return bounds(statement).lower; }
  // Follows from the formula.
  Bdd necessary(Term statement);
  // What holds of the features of any terms for variables 0 to `count` - 1.
  Bdd consistent(VariableId count);
  // The propositions that are certain of a goal's arguments.
  Propositions certain(Term goal, const VariableFacts& facts) const;

 private:
  // The features do not decide every statement.
  struct Bounds {
    Bdd lower = Bdd::never;
    Bdd upper = Bdd::always;
  };
  static constexpr Bounds yes{Bdd::always, Bdd::always};
  static constexpr Bounds no{Bdd::never, Bdd::never};

  Bounds both(Bounds left, Bounds right);
  Bounds either(Bounds left, Bounds right);
  Bounds bounds(Term statement);
  Bounds identity(Term left, Term right);
  Bounds membership(Term term, Type type);
  Bounds find_membership(Term term, Type type);
  Bounds of_variable(VariableId id, Type type);
  Bounds of_list(Term term, Type type);
  Bounds of_pattern(Term term, Term pattern, const TypeClause& clause);
  Bdd consistent_variable(VariableId id);

  Store& store_;
  const TypeTable& types_;
  std::vector<Type> features_;
  BddTable table_{{.steps = max_operation_steps}};
  std::unordered_map<Term, Bounds> memberships_;
  std::unordered_map<VariableId, Bdd> consistent_;
};

}  // namespace burnish
