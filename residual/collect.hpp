// From the table of the analysis to procedures: one for each node, and one for each entry
// predicate.
#pragma once

#include "analysis/analysis.hpp"
#include "residual/procedure.hpp"
#include "unfold/specializer.hpp"

namespace burnish {

// Whether every call of the entry's predicate is one of the entry.
bool is_general(const Entry& entry);
// Whether residual code can tell at run time that a call meets the precondition.
bool has_testable_precondition(const Entry& entry);

// Puts to use what the analysis found at a call, unification or meta-call.
void use_point(Residual& residual, Goal& goal, const std::optional<Point>& point);

// entries[i] is entry i of the analysis. Several entries of one predicate must have testable
// preconditions; a call takes the first that it meets, and else the last.
void collect(Residual& residual, const Analysis& analysis, const Specializer& specializer,
             std::span<const Entry> entries);

}  // namespace burnish
