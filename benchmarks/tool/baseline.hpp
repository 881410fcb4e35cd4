// The committed inference counts and code sizes of residual programs, which must not get worse.
#pragma once

#include <string>

#include "problem.hpp"

namespace burnish {

// Prints each change, and returns whether no figure is worse or missing.
bool meets_baseline(const Suite& suite, const std::string& path);

// Keeps the rows of other problems if `keeps_others` is set.
void update_baseline(const Suite& suite, const std::string& path, bool keeps_others);

}  // namespace burnish
