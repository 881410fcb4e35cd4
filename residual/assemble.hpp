#pragma once

#include "program/program.hpp"
#include "residual/kept.hpp"
#include "residual/procedure.hpp"

namespace burnish {

// The residual program as text to write: the directives and kept clauses in their order, and each
// entry, with the new predicates that it needs, where its last clause was.
Program assemble(Residual& residual, const Program& program, const PredicateSet& kept);

}  // namespace burnish
