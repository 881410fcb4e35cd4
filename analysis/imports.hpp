#pragma once

#include "analysis/value_table.hpp"
#include "program/predicate_key.hpp"

namespace burnish {

// Answers for the predicates that another analysis has the clauses of. Their nodes have no rules.
// The source must say that it defines them.
class Imports {
 public:
  virtual ~Imports() = default;
  virtual bool imports(PredicateKey predicate) const = 0;
  // Both patterns are values of the engine that asks. It must not be entered again meanwhile.
  virtual ValueId answer(PredicateKey predicate, ValueId call) = 0;
};

}  // namespace burnish
