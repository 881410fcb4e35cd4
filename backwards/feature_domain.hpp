// The engine's domain for an Interpretation. A value is a Boolean function that holds of a state
// and of all its instances, so it is never changed by a binding, only narrowed. With groundness as
// the one feature, this is Pos. An operation that is too costly loses what it would have told.
#pragma once

#include <memory>

#include "analysis/value_table.hpp"
#include "backwards/interpretation.hpp"
#include "program/goal.hpp"

namespace burnish {

// `budget` is the work that is left, and the caller may renew it. Both must outlive the domain.
std::unique_ptr<ValueTable> make_feature_domain(Store& store, Interpretation& interpretation,
                                                std::size_t& budget);

// A goal that this domain reads as: the formula holds. It is the only kind of equation that the
// rules may have.
Goal assumption(Store& store, Term statement);

// The function of a pattern, from the domain's description of it.
Bdd described_function(const std::string& description);

}  // namespace burnish
