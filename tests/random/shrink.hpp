// Makes a failing sample small.
#pragma once

#include <functional>
#include <span>

#include "random/sample.hpp"

namespace burnish::fuzz {

// The index of the first sample that still fails, or their number if none does.
using FirstFailure = std::function<std::size_t(std::span<const Sample>)>;

// A sample that still fails, and from which nothing more can be dropped.
Sample shrink(Sample sample, const FirstFailure& first_failure);

}  // namespace burnish::fuzz
