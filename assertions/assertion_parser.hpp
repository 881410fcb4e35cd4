// Reads what follows `comp`, `success`, `pred` and `args`. Everything here throws Malformed.
#pragma once

#include <optional>

#include "assertions/assertion.hpp"
#include "program/predicate_key.hpp"
#include "term/store.hpp"

namespace burnish {

// What one sentence says about one predicate.
struct Statement {
  PredicateKey key;
  std::optional<CompAssertion> comp;
  std::optional<SuccessAssertion> success;
  std::optional<std::vector<ArgumentUse>> uses;  // empty if all are data
};

// Of comp(...), success(...), pred(...) or args(...): one statement for each head.
std::vector<Statement> parse_statements(Store& store, Term assertion, Author author);

// Name/Arity, or a list or conjunction of them.
std::vector<PredicateKey> parse_indicators(Term term);

}  // namespace burnish
