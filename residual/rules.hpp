// Writes what is left of `=>` rules as such rules again. SWI-Prolog indexes their heads, and
// matches them faster than it runs the tests that stand for them.
//
//     p(A, N) :- nonvar(A), A = [_|T], N > 0, !, q(T).       p([_|T], N), N > 0 => q(T).
//     p(A, N) :- r(A, N).                                    p(A, N) => r(A, N).
#pragma once

#include <vector>

#include "program/program.hpp"

namespace burnish {

// The items from `first` on are the clauses of one residual predicate. They stay as they are unless
// all of them can be rules. `source` is the predicate that they come from, if it is known.
void restore_rules(Store& store, std::vector<Item>& items, std::size_t first,
                   const Predicate* source);

}  // namespace burnish
