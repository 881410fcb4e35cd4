// What the unfolding of all versions shares.
#pragma once

#include <memory>
#include <unordered_map>

#include "assertions/table.hpp"
#include "backwards/purity.hpp"
#include "program/call_graph.hpp"
#include "unfold/clauses.hpp"
#include "unfold/embedding.hpp"
#include "unfold/library.hpp"
#include "unfold/options.hpp"
#include "unfold/profit.hpp"
#include "unfold/remarks.hpp"
#include "unfold/restrictions.hpp"
#include "unfold/versions.hpp"

namespace burnish {

struct UnfoldStatistics {
  std::size_t steps = 0;
  std::size_t versions = 0;
  std::size_t evaluations = 0;
  std::size_t joins = 0;
  std::size_t jumps = 0;
  std::size_t whistles = 0;
  std::size_t generalizations = 0;
  std::size_t budgets_spent = 0;
};

class UnfoldContext {
 public:
  UnfoldContext(Store& terms, const Program& input, const AssertionTable& table,
                const Restrictions& limits, const UnfoldOptions& settings, Thrift level);

  Store& store;
  const Program& program;
  const AssertionTable& assertions;
  const UnfoldOptions options;
  const Thrift thrift;
  const CallGraph call_graph;
  Purity purity;
  Versions versions;
  Embedding embedding;
  UnfoldStatistics statistics;
  RemarkLog remarks{store};

  // Goals that were not worth unfolding in place, each with the goal to call a version of instead.
  std::unordered_map<GoalPattern, Term, GoalPatternHash> stay_calls;
  // How often each goal with much code has been unfolded in place.
  std::unordered_map<GoalPattern, std::size_t, GoalPatternHash> large_copies;

  // The clauses to unfold a resolved goal with, or null. Those of clause/2 are the program itself.
  const PreparedPredicate* unfoldable(Term goal);

 private:
  const Restrictions& restrictions_;
  const Library library_;
  std::unordered_map<PredicateKey, std::unique_ptr<PreparedPredicate>> prepared_;
  std::unordered_map<PredicateKey, std::unique_ptr<PreparedPredicate>> reflected_;
  std::unordered_map<PredicateKey, std::unique_ptr<PreparedPredicate>> from_library_;
};

}  // namespace burnish
