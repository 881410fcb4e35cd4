// The size of Prolog text, in bytes that are neither comment nor layout.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace burnish {

std::size_t code_size(std::string_view text);

// Counts the files in and below the first one's folder, so no library, and each only as far as a
// line `% by hand`.
std::size_t original_code_size(const std::vector<std::string>& files);

}  // namespace burnish
