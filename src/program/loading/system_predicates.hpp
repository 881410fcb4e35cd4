// Predicates that mean something to the system before the program defines them.
#pragma once

#include <unordered_set>

#include "program/predicate_key.hpp"
#include "term/store.hpp"

namespace burnish::loading {

using KeySet = std::unordered_set<PredicateKey>;

// The builtins for which the store's dialect refuses or ignores a program's clauses.
KeySet protected_predicates(Store& store);
// The predicates of `user` that the system declares multifile, and calls.
KeySet user_hooks(Store& store);

}  // namespace burnish::loading
