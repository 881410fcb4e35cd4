// Residual code may leave fewer choice points than the original. A cleanup handler would then run
// earlier, so its goal is specialized only if the original leaves none either.
#pragma once

#include "unfold/consultation.hpp"

namespace burnish {

// Whether the cuts and conditions of a linked body, and of all that it calls, remove every choice
// point. Indexing does not count: it depends on the calls.
bool original_leaves_no_choice(Consultation& definitions, Term body);

}  // namespace burnish
