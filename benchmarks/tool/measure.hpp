// Specializes one problem, checks the residual program, and measures it.
#pragma once

#include "problem.hpp"
#include "result.hpp"
#include "timing.hpp"

namespace burnish {

struct MeasureOptions {
  Effort effort;
  bool has_native = true;
  bool shows_residual = false;  // prints it before it is checked
};

// A problem that cannot be read, or gives a wrong program, has a `failure`.
Result measure(const ListedProblem& listed, const MeasureOptions& options);

}  // namespace burnish
