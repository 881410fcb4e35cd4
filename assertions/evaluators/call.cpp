#include "assertions/evaluators/call.hpp"

#include "assertions/evaluators/equality.hpp"
#include "term/traverse.hpp"

namespace burnish::evaluators {

ListPrefix::ListPrefix(Term list) : tail(list) {
  for (; tail.is_cons(); tail = tail.arg(1)) elements.push_back(tail.arg(0));
}

std::optional<std::size_t> count_of(Term term) {
  constexpr std::int64_t limit = std::int64_t{1} << 30;
  if (!term.is_small_integer() || term.small_value() < 0 || term.small_value() >= limit) {
    return std::nullopt;
  }
  return static_cast<std::size_t>(term.small_value());
}

Facts Call::root_facts(Term term) const {
  if (term.is_compound()) return Facts::compound;
  // The facts are about the goal, not about the variables that an answer brings.
  if (term.variable_limit() > goal_.variable_limit()) return Facts::none;
  return facts_of(term, facts(), dialect() == Dialect::gnu);
}

bool Call::all_variables_have(Term term, Facts wanted) const {
  bool all = true;
  for_each_subterm(term, [&](Term part) {
    all = all && (!part.is_variable() || has(part, wanted));
    return all && !part.is_ground();
  });
  return all;
}

bool Call::are_apart(Term left, Term right) const {
  if (has(left, Facts::nonvar) || has(right, Facts::nonvar)) return true;
  return left != right && (is_fresh(left) || is_fresh(right));
}

bool Call::is_absent_from(Term variable, std::span<const Term> terms) const {
  bool is_absent = true;
  // As one term, so that what they share is visited once.
  for_each_variable(store().compound(goal_.name(), terms), [&](VariableId id) {
    const Term other = Term::variable(id);
    is_absent = is_absent && other != variable &&
                (is_fresh(variable) || is_fresh(other) || has(other, Facts::ground));
  });
  return is_absent;
}

bool Call::may_receive_list(std::size_t index) const {
  if (is_free(goal_.arg(index))) return true;
  ListPrefix list(goal_.arg(index));
  if (!is_free(list.tail)) return has(list.tail, Facts::list);
  std::vector<Term>& others = list.elements;
  for (std::size_t i = 0; i < arity(); ++i) {
    if (i != index) others.push_back(goal_.arg(i));
  }
  return is_absent_from(list.tail, others);
}

Term Call::list(std::span<const Term> elements, Term tail) const {
  return has_room_for_list(elements.size()) ? store().list(elements, tail) : Term();
}

Outcome Call::decide(Truth holds) const {
  if (holds == Truth::maybe) return undecided;
  return holds == Truth::always ? Answers{goal_} : Answers{};
}

Outcome Call::answer(std::initializer_list<Output> outputs) const {
  Answers answers;
  if (!add_answer(answers, outputs)) return undecided;
  return answers;
}

bool Call::add_answer(Answers& answers, std::initializer_list<Output> outputs) const {
  SmallVector<Term, 5> args(goal_.args().begin(), goal_.args().end());
  for (const auto& [index, value] : outputs) {
    if (!value) return false;
    args[index] = value;
  }
  const Term solved = store().compound(goal_.name(), std::span(args.data(), args.size()));
  const Output& first = *outputs.begin();
  const bool binds_one_variable =
      outputs.size() == 1 && goal_.arg(first.index).is_variable() && first.value.is_ground();
  if (!binds_one_variable) {
    const Unification unification = try_unification(*this, goal_, solved);
    if (unification == Unification::irregular) return false;
    if (unification == Unification::fails) return true;
  }
  answers.push_back(solved);
  return answers.size() == 1 || answers.size() <= max_answers();
}

}  // namespace burnish::evaluators
