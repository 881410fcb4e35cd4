// Finds what a residual program still does in the general way, and where that comes from.
#pragma once

#include <vector>

#include "residual/kept.hpp"
#include "unfold/remarks.hpp"

namespace burnish {

// `from_unfolding` are the specializer's remarks. The result has those that the residual program
// bears out too, each with its place.
std::vector<Remark> find_leftovers(std::span<Residual* const> residuals, const Program& program,
                                   const Restrictions& restrictions, const Kept& kept,
                                   std::vector<Remark> from_unfolding);

}  // namespace burnish
