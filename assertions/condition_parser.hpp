// Reads heads and the conditions about their variables. Everything here throws Malformed.
#pragma once

#include <optional>

#include "assertions/condition.hpp"
#include "program/predicate_key.hpp"
#include "term/traverse.hpp"

namespace burnish {

// The two sides of the last `separator` in a term's text. Operators that bind less tightly than
// the separator are put back on its left, so that `A =< B : C` splits into `A =< B` and `C`.
std::optional<std::pair<Term, Term>> split_at(Store& store, Term term, Atom separator);

// Nothing unless the term is Name/Arity or Name//Arity.
std::optional<PredicateKey> parse_indicator(Term term);

// A head or a type's pattern, as Calls::head keeps it.
struct Pattern {
  Term term;
  SmallVector<Term, 8> variables;  // as written, by their number in `term`
};
Pattern parse_head(Store& store, Term head);
Pattern parse_pattern(Store& store, Term pattern);

// Where a condition stands, which decides what it may hold.
enum class Place : std::uint8_t { call, success, entry, type_body };

// `variables` are those that it may mention; the result numbers them by their position there.
Condition parse_condition(Store& store, Term condition, std::span<const Term> variables,
                          Place place, Author author);

}  // namespace burnish
