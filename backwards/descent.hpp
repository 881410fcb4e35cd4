// Structural recursion. A measure names one argument of each procedure of a recursive component,
// such that every cycle of calls passes on a proper part of it.
#pragma once

#include <span>

#include "backwards/action.hpp"

namespace burnish {

// Sets `descent` in the calls within a strongly connected component: some measured argument is
// ground, or it is a list and only tails are passed on.
void find_descents(Store& store, std::span<Surveyed* const> component);

}  // namespace burnish
