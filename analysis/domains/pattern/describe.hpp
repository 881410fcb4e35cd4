#pragma once

#include <string>

#include "analysis/domain.hpp"
#include "analysis/domains/pattern/value.hpp"
#include "term/store.hpp"

namespace burnish::pattern {

// A conjunction such as `A = [P|Q], ground(P), list(Q), var(B), C == B`. Subterms get names of
// their own, and terms may share unless `indep/2` says otherwise.
std::string describe(Store& store, const Value& value, VariableNames names);

}  // namespace burnish::pattern
