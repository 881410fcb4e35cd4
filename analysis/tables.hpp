// A choice among very many rows of equations, as full unfolding leaves. Following each row costs
// more than making it did, and their join says little more than what all of them have in common.
//
//     ( X = 1, Y = [a] ; X = 2, Y = [b] ; ... )     binds X and Y; then integer(X), ground(Y)
#pragma once

#include <optional>
#include <vector>

#include "assertions/table.hpp"
#include "program/goal.hpp"

namespace burnish {

struct TableSummary {
  Term variables;           // a tuple of those that the rows may bind
  std::vector<Term> tests;  // that hold after every row
};

// Nothing unless the goal is such a choice.
std::optional<TableSummary> summarize_table(Store& store, const AssertionTable& assertions,
                                            const Goal& choice);

}  // namespace burnish
