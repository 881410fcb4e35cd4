// Running builtins at specialization time, with the results of the store's dialect.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "program/predicate_key.hpp"
#include "term/facts.hpp"
#include "term/store.hpp"

namespace burnish {

struct EvaluationContext {
  Store& store;
  const VariableFacts& facts;
  VariableId first_new_variable = 0;  // an answer's own variables are numbered from here
  std::size_t max_term_size = 0;      // of a result, in nodes, characters or machine words
  std::size_t max_answers = 0;
};

// Terms to unify with the goal, one for each answer and in their order; none if the goal fails. For
// every run-time value of its variables that meets the facts, the goal does just what the
// disjunction of those unifications does: no error, no effect, and no other answer.
//
//     X is 1 + 2       {3 is 1 + 2}
//     functor(T, f, 1) {functor(f(New), f, 1)} if T is fresh, and no evaluation if T is unknown
using Answers = std::vector<Term>;

// Gives nothing where the goal may throw, is not known well enough, or would exceed a limit.
using Evaluator = std::optional<Answers> (*)(Term goal, const EvaluationContext& context);
// The same for a builtin of a host program. It needs no `eval` assertion.
using HostEvaluator = std::function<std::optional<Answers>(Term, const EvaluationContext&)>;

// The evaluator that Burnish has for a builtin of that dialect, or null. An `eval` assertion
// decides whether it is tried.
Evaluator find_evaluator(PredicateKey key, Dialect dialect);

}  // namespace burnish
