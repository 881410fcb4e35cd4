#include "backwards/features.hpp"

#include <algorithm>
#include <limits>

#include "backwards/formula.hpp"

namespace burnish {

using TypeKind = TypeDefinition::Kind;

Features::Features(Store& store, const AssertionTable& assertions)
    : types_(assertions.types()), known_{Type{store.atom("ground")}} {
  for (const PredicateKey key : assertions.declared_types()) {
    declared_.push_back({key.name, Author::user});
  }
}

FeatureSet Features::wanted_by(Term statement) {
  FeatureSet set = 0;
  if (!formula::is_typed(statement)) {
    for (const Term part : statement.args()) set |= wanted_by(part);
    return set;
  }
  add_leaves(formula::type_of(statement), set);
  // What is asked of an atomic term may follow from the type of a structure that holds it.
  for (Type type : members(set)) {
    if (!implies(types_.facts(type), Facts::atomic)) continue;
    type.list_depth = 1;
    add(type, set);
    for (const Type declared : declared_) add(declared, set);
  }
  return set;
}

// The built-in types of expressions are decided by the shape of the goal, down to its numbers.
void Features::add_leaves(Type type, FeatureSet& set) {
  const TypeDefinition* definition = types_.find(type);
  if (definition == nullptr) return;
  const bool is_builtin = definition == types_.find({type.name});
  const auto is_alias = [](const TypeClause& clause) { return clause.pattern.is_variable(); };
  if (!is_builtin || type.list_depth > 0 || std::ranges::none_of(definition->clauses, is_alias)) {
    return add(type, set);
  }
  for (const TypeClause& clause : definition->clauses) {
    if (!is_alias(clause)) continue;
    for (const auto& test : clause.tests) add_leaves(test.second, set);
  }
}

void Features::add(Type type, FeatureSet& set) {
  const TypeDefinition* definition = types_.find(type);
  if (definition == nullptr) return;
  const auto place =
      std::ranges::find_if(known_, [&](Type known) { return is_same_type(known, type, types_); });
  const auto number = static_cast<std::size_t>(place - known_.begin());
  if (number == std::numeric_limits<FeatureSet>::digits || (set >> number & 1U) != 0) return;
  if (place == known_.end()) known_.push_back(type);
  set |= FeatureSet{1} << number;
  if (type.list_depth > 0) return add(element_type(type), set);
  for (const TypeClause& clause : definition->clauses) {
    for (const auto& test : clause.tests) add(test.second, set);
  }
}

std::vector<Type> Features::members(FeatureSet set) const {
  std::vector<Type> found;
  for (std::size_t i = 0; i < known_.size(); ++i) {
    if ((set >> i & 1U) != 0) found.push_back(known_[i]);
  }
  return found;
}

bool is_same_type(Type left, Type right, const TypeTable& types) {
  return left.list_depth == right.list_depth && types.find(left) == types.find(right);
}

bool is_subtype(Type part, Type whole, const TypeTable& types) {
  if (is_same_type(part, whole, types)) return true;
  if (whole.list_depth > 0) {
    return part.list_depth > 0 && is_subtype(element_type(part), element_type(whole), types);
  }
  const TypeDefinition* definition = types.find(whole);
  if (definition == nullptr) return false;
  const Facts facts = types.facts(part);
  if (definition->kind == TypeKind::facts) return implies(facts, definition->facts);
  if (definition->kind == TypeKind::callable) {
    return implies(facts, Facts::atom) || implies(facts, Facts::compound);
  }
  return std::ranges::any_of(definition->clauses, [&](const TypeClause& clause) {
    return clause.pattern.is_variable() && std::ranges::all_of(clause.tests, [&](const auto& test) {
             return is_subtype(part, test.second, types);
           });
  });
}

}  // namespace burnish
