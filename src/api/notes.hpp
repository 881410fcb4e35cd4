// What `specialize` tells people about its result when it is not asked to explain.
#pragma once

#include <string>

#include "api/input.hpp"
#include "residual/kept.hpp"

namespace burnish {

// Says which calls the residual program is for.
std::string header_comment(Input& input, bool keeps_general);

void note_what_is_kept(Input& input, const Restrictions& restrictions, const Kept& kept,
                       Diagnostics& diagnostics);

}  // namespace burnish
