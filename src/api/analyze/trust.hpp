// The user's assertions, as the analysis of a project relies on them.
#pragma once

#include "api/input.hpp"
#include "term/digest.hpp"

namespace burnish {

// Adds to the table what each module but the root says of how its own predicates succeed. Those
// assertions that are malformed, or name a type of the module's own, are passed over.
void trust_modules(Input& input);
// Of all that `trust_modules` may add.
Digest digest_of_module_assertions(const Input& input);

// Of all that the table was told when the input was read.
Digest digest_of_assertions(const Input& input, const std::vector<std::string>& assertion_files);

}  // namespace burnish
