// The tests that must have failed where a later branch or rule runs. After
//
//   p(X, Y) :- var(X), !, ...
//
// the next rule of p/2 is tried only if its first argument is not a variable.
#pragma once

#include <optional>
#include <vector>

#include "analysis/analysis.hpp"

namespace burnish {

using Tests = std::vector<Term>;  // a conjunction

class Guards {
 public:
  Guards(Store& store, const AssertionTable& assertions, const DefinitionSource& source)
      : store_(store), assertions_(assertions), source_(source) {}

  // If the goal is nothing but tests.
  std::optional<Tests> of_condition(const Goal& goal) const;
  // If the goal starts with tests and a cut.
  std::optional<Tests> before_cut(const Goal& goal) const;
  // The same for a rule whose head matches every call. Variable i of the tests is argument i.
  std::optional<Tests> of_rule(const Rule& rule) const;

 private:
  // Gathers the leading tests, and returns the goal after them, or null.
  const Goal* gather(const Goal& goal, Tests& tests) const;
  bool is_test(const Goal& goal) const;

  Store& store_;
  const AssertionTable& assertions_;
  const DefinitionSource& source_;
};

}  // namespace burnish
