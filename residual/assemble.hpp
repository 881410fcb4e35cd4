#pragma once

#include "residual/kept.hpp"
#include "residual/procedure.hpp"
#include "term/workers.hpp"
#include "unfold/linker.hpp"

namespace burnish {

// Gives each module of the project the items to write: its directives and kept clauses in their
// order, and each entry, with the new predicates that it needs, where its last clause was.
// `program` is the project linked, and residuals[i] is for module i.
void assemble(Project& project, std::span<Residual* const> residuals, const Program& program,
              const Kept& kept);
void assemble(Project& project, std::span<Residual* const> residuals, const Program& program,
              const Kept& kept, Workers& workers);

}  // namespace burnish
