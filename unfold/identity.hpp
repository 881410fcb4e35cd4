// Finds the predicates that may hold a term with an identity: one that is changed in place, or a
// variable that wakes the program's own goals when it is bound. Unfolding would copy, share or read
// such a term at the wrong time, so these predicates stay as they are.
//
// Values that may meet fall into one class, whatever their place in a term or the order of goals.
// That takes almost linear time, and errs only towards keeping more.
#pragma once

#include <unordered_set>

#include "assertions/table.hpp"
#include "program/program.hpp"

namespace burnish {

std::unordered_set<PredicateKey> holders_of_identity(const Program& program,
                                                     const AssertionTable& assertions);

}  // namespace burnish
