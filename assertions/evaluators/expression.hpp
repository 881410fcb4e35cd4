// The values of arithmetic expressions.
#pragma once

#include "assertions/evaluators/call.hpp"

namespace burnish::evaluators {

// No term if the expression may throw, is not constant, or has a value that is too large.
Term value_of(const Call& call, Term expression);

// Whether a number is in the dialect's range and means the same in the residual program. That
// leaves out NaN, subnormal floats, -0.0 where it unifies with 0.0, and -2^63, whose division by -1
// crashes SWI-Prolog.
bool is_representable(Term number, Dialect dialect);

}  // namespace burnish::evaluators
