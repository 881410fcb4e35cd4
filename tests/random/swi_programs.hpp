// Programs of several modules that use SWI-Prolog's libraries, lambdas, rules and grammars. The
// modules share their predicates' names, so a goal that runs in the wrong one gives other answers.
#pragma once

#include "random/sample.hpp"

namespace burnish::fuzz {

Sample generate_swi_sample(std::uint64_t seed);

}  // namespace burnish::fuzz
