// Residual clauses pass through the program's expansion hooks as they load. Unfolding may have made
// a goal or a clause that a hook rewrites, though it rewrote none of those that they come from.
#pragma once

#include <vector>

#include "program/expansion.hpp"
#include "residual/procedure.hpp"

namespace burnish {

// The entry predicates whose code a hook may rewrite.
std::vector<PredicateKey> entries_open_to_hooks(Residual& residual,
                                                std::span<const ExpansionHook> hooks);

}  // namespace burnish
