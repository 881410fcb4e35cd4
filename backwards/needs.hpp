// What the assertions say about one goal, as formulas that stay true under later bindings.
#pragma once

#include <unordered_set>

#include "assertions/table.hpp"
#include "backwards/action.hpp"

namespace burnish {

// The property that stands for an aspect in an assertion.
bool Properties::*property_of(Aspect aspect);

// `fresh` has the variables that are new at the goal and occur in it once.
ByAspect<Term> asserted_needs(Store& store, const AssertionTable& assertions, Term goal,
                              const std::unordered_set<Term>& fresh);
Term asserted_result(Store& store, const AssertionTable& assertions, Term goal);

}  // namespace burnish
