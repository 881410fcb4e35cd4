// Whether two terms will be identical, or will unify, whatever their variables stand for.
#pragma once

#include "assertions/evaluators/call.hpp"

namespace burnish::evaluators {

enum class Unification : std::uint8_t {
  fails,
  depends,
  succeeds,   // and binds only fresh variables, so no constraint can object
  irregular,  // makes a cycle, or may equate 0.0 with -0.0, as GNU Prolog does
};

Unification try_unification(const Call& call, Term left, Term right);
Truth will_unify(const Call& call, Term left, Term right);
Truth will_be_identical(const Call& call, Term left, Term right);

}  // namespace burnish::evaluators
