// Splits classes of nodes until any two nodes of a class have their successors, place by place, in
// the same classes. This is Hopcroft's method for automata, so a chain of n nodes takes n log n.
#pragma once

#include <cstdint>
#include <vector>

namespace burnish {

// `classes` are numbered from 0 without a gap, and the nodes of one have equally many successors.
// Gives for each node the first one of its final class.
std::vector<std::uint32_t> refine_classes(
    std::vector<std::uint32_t> classes, const std::vector<std::vector<std::uint32_t>>& successors);

}  // namespace burnish
