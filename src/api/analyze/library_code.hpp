// The library predicates that are analysed from their source, since no assertion tells how they
// succeed.
#pragma once

#include "analysis/modular/project_analysis.hpp"
#include "api/input.hpp"

namespace burnish {

// Adds to the linked program those that it calls, and tells the resolver of them. A predicate is
// taken only if it has no closure, and all that it calls is plain library code or a described
// builtin.
std::vector<modular::LibraryCode> add_library_code(Input& input, GoalResolver& resolver,
                                                   const std::vector<std::string>& folders);

}  // namespace burnish
