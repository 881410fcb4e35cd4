#pragma once

#include "syntax/reading/characters.hpp"
#include "syntax/settings.hpp"

namespace burnish::reading {

// Reads the number whose first digit is at the cursor. Throws a SyntaxError.
Term read_number(Store& store, Cursor& cursor, const SyntaxSettings& settings, bool is_negative);

}  // namespace burnish::reading
