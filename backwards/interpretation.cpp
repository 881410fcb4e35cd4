#include "backwards/interpretation.hpp"

#include "assertions/membership.hpp"
#include "backwards/formula.hpp"

namespace burnish {
namespace {

// A regular type is followed into a term with variables only up to this size.
constexpr std::uint32_t max_followed_size = 400;
constexpr std::size_t max_statement_variables = 256;

}  // namespace

Interpretation::Interpretation(Store& store, const TypeTable& types, std::vector<Type> features)
    : store_(store), types_(types), features_(std::move(features)) {}

Bdd Interpretation::necessary(Term statement) {
  const std::vector<Term> variables = variables_of(statement);
  if (variables.size() > max_statement_variables) throw BddOverflow();
  Bdd result = bounds(statement).upper;
  for (const Term variable : variables) {
    result = table_.conjunction(result, consistent_variable(variable.variable_id()));
  }
  return result;
}

Bdd Interpretation::consistent(VariableId count) {
  Bdd result = Bdd::always;
  while (count-- > 0) result = table_.conjunction(consistent_variable(count), result);
  return result;
}

Bdd Interpretation::consistent_variable(VariableId id) {
  if (const auto known = consistent_.find(id); known != consistent_.end()) return known->second;
  Bdd result = Bdd::always;
  for (VariableId i = 0; i < width(); ++i) {
    for (VariableId j = 0; j < width(); ++j) {
      Bdd follows = table_.variable(id * width() + j);
      if (is_contradictory(types_.facts(features_[i]) | types_.facts(features_[j]))) {
        follows = table_.negation(follows);
      } else if (!is_subtype(features_[i], features_[j], types_)) {
        continue;
      }
      result = table_.conjunction(result,
                                  table_.implication(table_.variable(id * width() + i), follows));
    }
  }
  return consistent_[id] = result;
}

Propositions Interpretation::certain(Term goal, const VariableFacts& facts) const {
  Propositions truths;
  for (VariableId i = 0; i < goal.arity() * width(); ++i) {
    if (has_type(goal.arg(i / width()), features_[i % width()], types_, facts)) truths.insert(i);
  }
  return truths;
}

Interpretation::Bounds Interpretation::both(Bounds left, Bounds right) {
  return {table_.conjunction(left.lower, right.lower), table_.conjunction(left.upper, right.upper)};
}

Interpretation::Bounds Interpretation::either(Bounds left, Bounds right) {
  return {table_.disjunction(left.lower, right.lower), table_.disjunction(left.upper, right.upper)};
}

Interpretation::Bounds Interpretation::bounds(Term statement) {
  if (statement.is_atom()) return statement == atoms::truth ? yes : no;
  if (formula::is_typed(statement))
    return membership(statement.arg(0), formula::type_of(statement));
  if (statement.is(atoms::equals, 2)) return identity(statement.arg(0), statement.arg(1));
  if (statement.is(atoms::negation, 1)) {
    const Bounds inner = bounds(statement.arg(0));
    return {table_.negation(inner.upper), table_.negation(inner.lower)};
  }
  const bool is_conjunction = statement.name() == atoms::comma;
  Bounds result = is_conjunction ? yes : no;
  for (const Term part : statement.args()) {
    result = is_conjunction ? both(result, bounds(part)) : either(result, bounds(part));
  }
  return result;
}

Interpretation::Bounds Interpretation::identity(Term left, Term right) {
  Bounds result;
  if (same_functor(left, right) && left.size() <= max_followed_size) {
    for (std::size_t i = 0; i < left.arity(); ++i) {
      result = both(result, identity(left.arg(i), right.arg(i)));
    }
    return result;
  }
  for (const Type feature : features_) {
    const Bounds first = membership(left, feature);
    const Bounds second = membership(right, feature);
    const Bdd agree = table_.conjunction(table_.implication(first.lower, second.upper),
                                         table_.implication(second.lower, first.upper));
    result.upper = table_.conjunction(result.upper, agree);
  }
  return result;
}

Interpretation::Bounds Interpretation::membership(Term term, Type type) {
  const Term key = formula::typed(store_, term, type);
  if (const auto known = memberships_.find(key); known != memberships_.end()) return known->second;
  const Bounds result = find_membership(term, type);
  memberships_.emplace(key, result);
  return result;
}

Interpretation::Bounds Interpretation::find_membership(Term term, Type type) {
  const TypeDefinition* definition = types_.find(type);
  if (definition == nullptr) return {};
  if (has_type(term, type, types_, NoFacts())) return yes;
  if (term.is_ground()) return no;
  if (term.is_variable()) return of_variable(term.variable_id(), type);
  if (type.list_depth > 0) return of_list(term, type);
  if (definition->kind == TypeDefinition::Kind::regular) {
    if (term.size() > max_followed_size) return {};
    Bounds result = no;
    for (const TypeClause& clause : definition->clauses) {
      result = either(result, of_pattern(term, clause.pattern, clause));
    }
    return result;
  }
  if (definition->facts == Facts::list) return of_list(term, type);
  if (definition->facts != Facts::ground) return no;
  Bounds result = yes;
  for (const Term variable : variables_of(term)) result = both(result, membership(variable, type));
  return result;
}

Interpretation::Bounds Interpretation::of_variable(VariableId id, Type type) {
  Bounds result;
  for (VariableId i = 0; i < width(); ++i) {
    const Bdd has = table_.variable(id * width() + i);
    if (is_same_type(features_[i], type, types_)) return {has, has};
    if (is_subtype(features_[i], type, types_))
      result.lower = table_.disjunction(result.lower, has);
    if (is_subtype(type, features_[i], types_))
      result.upper = table_.conjunction(result.upper, has);
  }
  return result;
}

Interpretation::Bounds Interpretation::of_list(Term term, Type type) {
  if (!term.is_cons()) return no;
  Bounds result = yes;
  for (; term.is_cons(); term = term.arg(1)) {
    if (type.list_depth > 0) result = both(result, membership(term.arg(0), element_type(type)));
  }
  return both(result, membership(term, type));
}

Interpretation::Bounds Interpretation::of_pattern(Term term, Term pattern,
                                                  const TypeClause& clause) {
  Bounds result = yes;
  if (pattern.is_variable()) {
    for (const auto& [variable, type] : clause.tests) {
      if (variable == pattern.variable_id()) result = both(result, membership(term, type));
    }
    return result;
  }
  if (term.is_variable()) return {};
  if (!same_functor(term, pattern)) return term == pattern ? yes : no;
  for (std::size_t i = 0; i < term.arity(); ++i) {
    result = both(result, of_pattern(term.arg(i), pattern.arg(i), clause));
  }
  return result;
}

}  // namespace burnish
