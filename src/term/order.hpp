// The standard order of terms, as far as it is known before run time. Under `iso` an order is known
// only where SWI-Prolog and GNU Prolog agree on it.
//
//     swi  variable < number (by value) < string < [] < atom < compound
//     gnu  variable < float < integer < atom < compound
#pragma once

#include <compare>

#include "term/dialect.hpp"
#include "term/facts.hpp"

namespace burnish {

// `unordered` where the order depends on what the variables stand for.
std::partial_ordering compare_terms(Term left, Term right, Dialect dialect,
                                    const VariableFacts& facts);

// By value. `unordered` for NaN, and where rounding one number to a float may make them equal.
std::partial_ordering compare_numbers(Term left, Term right);

}  // namespace burnish
