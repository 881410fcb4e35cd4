// Tells the differences that docs/promise.md leaves open from faults.
#pragma once

#include <string_view>

#include "random/trial.hpp"

namespace burnish::fuzz {

// Why the trial's difference is outside the promise, or nothing if it is a fault.
std::string_view reason_outside_promise(const Sample& sample, const Trial& trial, double seconds);

}  // namespace burnish::fuzz
