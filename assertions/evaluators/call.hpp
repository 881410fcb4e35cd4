// A goal that is being evaluated: what is certain about its arguments, and how to state its
// answers.
#pragma once

#include <initializer_list>
#include <span>

#include "assertions/evaluation.hpp"

namespace burnish::evaluators {

using Outcome = std::optional<Answers>;
inline constexpr std::nullopt_t undecided = std::nullopt;

// Whether something holds for all run-time values of the variables, for none, or is not known to.
enum class Truth : std::uint8_t { never, maybe, always };

constexpr Truth truth(bool holds) { return holds ? Truth::always : Truth::never; }
constexpr Truth operator!(Truth value) {
  return value == Truth::maybe ? value : truth(value == Truth::never);
}

// The known cells at the front of a list, and what follows them.
struct ListPrefix {
  explicit ListPrefix(Term list);
  bool is_proper() const { return tail == atoms::nil; }

  std::vector<Term> elements;
  Term tail;
};

// An integer that every builtin takes as a length or a position. Larger ones wrap or throw.
std::optional<std::size_t> count_of(Term term);
inline Term count_term(std::size_t count) {
  return Term::small_integer(static_cast<std::int64_t>(count));
}

// What an answer makes of one argument. Without a value, the goal is undecided.
struct Output {
  std::size_t index;
  Term value;
};

class Call {
 public:
  Call(Term goal, const EvaluationContext& context) : goal_(goal), context_(context) {}

  Term operator[](std::size_t index) const { return goal_.arg(index); }
  std::size_t arity() const { return goal_.arity(); }
  Store& store() const { return context_.store; }
  Dialect dialect() const { return store().dialect(); }
  bool is_swi() const { return dialect() == Dialect::swi; }
  const VariableFacts& facts() const { return context_.facts; }
  std::size_t max_size() const { return context_.max_term_size; }
  std::size_t max_answers() const { return context_.max_answers; }

  // In constant time, so of a compound only that it is one.
  Facts root_facts(Term term) const;
  bool has(Term term, Facts wanted) const { return implies(root_facts(term), wanted); }
  bool is_free(Term term) const { return has(term, Facts::free); }
  bool is_fresh(Term term) const { return has(term, Facts::fresh); }
  bool all_variables_have(Term term, Facts wanted) const;
  bool is_free_or_count(Term term) const { return is_free(term) || count_of(term); }
  // Whether two arguments are surely not one unbound variable. Some builtins check an output only
  // after they have bound another.
  bool are_apart(Term left, Term right) const;
  // Whether an unbound variable surely occurs in none of these terms.
  bool is_absent_from(Term variable, std::span<const Term> terms) const;
  // Whether the argument is a list, or a partial list whose tail nothing else in the goal can bind.
  // Builtins throw on other outputs.
  bool may_receive_list(std::size_t index) const;

  Term new_variable(std::size_t number) const {
    return Term::variable(context_.first_new_variable + static_cast<VariableId>(number));
  }
  // No term if the list would be too large.
  Term list(std::span<const Term> elements, Term tail = atoms::nil) const;
  bool has_room_for_list(std::size_t length) const { return length <= max_size() / 2; }

  Outcome decide(Truth holds) const;
  Outcome decide(bool holds) const { return decide(truth(holds)); }
  // The single answer with these outputs, or failure if the arguments cannot take them.
  Outcome answer(std::initializer_list<Output> outputs) const;
  Outcome answer(std::size_t index, Term value) const { return answer({{index, value}}); }
  // Adds one more answer, if the arguments can take it. False if that leaves the goal undecided.
  bool add_answer(Answers& answers, std::initializer_list<Output> outputs) const;

 private:
  Term goal_;
  const EvaluationContext& context_;
};

inline Outcome failure() { return Answers{}; }

}  // namespace burnish::evaluators
