// Reads a program again, to find out which clauses have changed.
#pragma once

#include "api/input.hpp"

namespace burnish {

// If the program is one module that differs from before only in its clauses, puts those into
// `input` and gives their predicates. Otherwise it gives nothing, and changes and reports nothing.
std::optional<std::vector<PredicateKey>> reload_clauses(Input& input,
                                                        const std::vector<std::string>& files,
                                                        const LoadOptions& options,
                                                        Diagnostics& diagnostics);

}  // namespace burnish
