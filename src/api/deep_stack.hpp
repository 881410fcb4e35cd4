#pragma once

#include <functional>

namespace burnish {

// Runs `work` on a stack with room for control constructs nested as deeply as the reader allows,
// whatever stack the caller has. Only the pages that it touches take memory. Exceptions come back
// to the caller.
void run_on_deep_stack(const std::function<void()>& work);

}  // namespace burnish
