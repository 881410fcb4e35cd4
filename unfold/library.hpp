// The higher-order predicates of SWI-Prolog's library(apply), read from the installed system's own
// source. A call with a known closure is unfolded like one of the program's own; any other stays a
// library call.
#pragma once

#include <unordered_set>

#include "assertions/table.hpp"
#include "program/program.hpp"

namespace burnish {

class Library {
 public:
  // Empty without an installed SWI-Prolog, or if the program has a name that the library's clauses
  // use.
  Library(Store& store, const Program& program, const AssertionTable& assertions);

  const Program& source() const { return source_; }
  // The library's definition for a resolved goal, if unfolding it gains something.
  const Predicate* definition_of(Term goal) const;

 private:
  bool means_the_same_in(const Program& program, const AssertionTable& assertions) const;

  const Program& program_;
  Sources sources_;
  Program source_;
  std::unordered_set<PredicateKey> used_;  // the exports and what they call
};

}  // namespace burnish
