// Turns a clause into actions. Cuts, conditions, negations and known meta-calls become choices, and
// points which need the terms that they test to be ground.
#pragma once

#include <functional>

#include "assertions/table.hpp"
#include "backwards/action.hpp"

namespace burnish {

struct ReductionContext {
  Store& store;
  const Program& program;
  const AssertionTable& assertions;
  // Null unless a call means exactly the predicate's clauses.
  std::function<Surveyed*(PredicateKey)> procedure;
};

ActionRule reduce(const ReductionContext& context, Term head, Term body);

}  // namespace burnish
