// Unfolding of library(yall)'s `Free/Parameters>>Body`. Each call works on a copy of the lambda, in
// which only the variables of Free stay shared. A fresh variable is copied now, and a ground one
// needs no copy; any other is copied at run time.
//
//     call([X, Y]>>(Y is X * K), 2, R)        copy_term_nat(K, K1), R is 2 * K1
#include "unfold/unfolder.hpp"

namespace burnish {

bool Unfolder::apply_lambda(Atom module, Term goal, Frame& frame) {
  const bool has_free = goal.arg(0).is(atoms::slash, 2);
  const Term free = has_free ? goal.arg(0).arg(0) : Term(atoms::braces);
  const auto parameters = list_elements(has_free ? goal.arg(0).arg(1) : goal.arg(0));
  const std::span<const Term> arguments = goal.args().subspan(2);
  if (!parameters || parameters->size() > arguments.size() || !goal.arg(1).is_callable() ||
      (free != atoms::braces && !free.is(atoms::braces, 1))) {
    return false;
  }

  std::unordered_map<VariableId, Term> copies;
  std::vector<Term> unknown;
  std::vector<Term> copies_of_unknown;
  for (const Term variable :
       variables_of(store_.compound(atoms::comma, {goal.arg(0), goal.arg(1)}))) {
    const bool stays = occurs_in(variable, free) || implies(state_.facts(variable), Facts::ground);
    const Term copy = stays ? variable : state_.new_variable(state_.name_of(variable));
    copies.emplace(variable.variable_id(), copy);
    if (stays || state_.is_fresh(variable)) continue;
    unknown.push_back(variable);
    copies_of_unknown.push_back(copy);
  }
  const auto copied = [&](Term term) {
    return map_variables(store_, term, [&](VariableId id) { return copies.at(id); });
  };
  // What is unknown may hold a variable of Free, which the copy must share too.
  const auto together = [&](std::vector<Term> terms) {
    if (!free.is_ground()) terms.push_back(free);
    return terms.size() == 1 ? terms.front() : store_.list(terms);
  };

  std::vector<Term> goals;
  if (!unknown.empty()) {
    const Term copy =
        store_.compound("copy_term_nat", {together(unknown), together(copies_of_unknown)});
    goals.push_back(qualified(store_, store_.atom("system"), copy));
  }
  for (std::size_t i = 0; i < parameters->size(); ++i) {
    goals.push_back(store_.compound(atoms::equals, {copied((*parameters)[i]), arguments[i]}));
  }
  goals.push_back(called_in(module, copied(goal.arg(1)), arguments.subspan(parameters->size())));
  push_goals(goals, frame);
  return true;
}

}  // namespace burnish
