#pragma once

#include <optional>

#include "program/program.hpp"

namespace burnish {

// The facts `clause(Head, Body)` that SWI-Prolog gives for a static predicate. It rebuilds a body
// from compiled code, so there are none unless each body is sure to come back as it was written.
std::optional<Predicate> clause_facts(Store& store, const Program& program,
                                      const Predicate& predicate, bool may_expand_goals);

}  // namespace burnish
