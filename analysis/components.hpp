// Strongly connected components of a graph whose vertices are numbers.
#pragma once

#include <cstdint>
#include <vector>

namespace burnish {

using Successors = std::vector<std::vector<std::uint32_t>>;  // by vertex

// By vertex, the number of its component. No edge leads to a higher number.
std::vector<std::uint32_t> find_components(const Successors& graph);

}  // namespace burnish
