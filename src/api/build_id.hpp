#pragma once

#include <string_view>

namespace burnish {

// A digest of the sources that Burnish was built from. Cached results of other builds are not used,
// since a fault that was mended since would come back with them.
std::string_view build_id();

}  // namespace burnish
