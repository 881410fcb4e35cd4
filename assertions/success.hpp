// Gathers what success assertions say about one goal.
#pragma once

#include "assertions/table.hpp"

namespace burnish {

// Each subterm has at most one element in the result's `facts`.
AssertionTable::Success apply_success(std::span<const SuccessAssertion> assertions, Term goal,
                                      const VariableFacts& facts, const TypeTable& types);

}  // namespace burnish
