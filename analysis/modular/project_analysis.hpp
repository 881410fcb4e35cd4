// The analysis of a whole linked program, module by module or flattened, as one call.
#pragma once

#include <functional>

#include "analysis/modular/success_policy.hpp"
#include "analysis/modular/summary.hpp"
#include "analysis/program_source.hpp"
#include "term/cache.hpp"

namespace burnish::modular {

// The predicates that a library's predicate needs. The first is the one that programs call.
using LibraryCode = std::vector<PredicateKey>;

struct Job {
  Store& store;
  const Program& program;
  const AssertionTable& assertions;
  ProgramSource& source;
  Workers& workers;
  AnalysisOptions options;
  SuccessPolicy policy = SuccessPolicy::under;
  std::vector<Entry> entries;
  std::vector<LibraryCode> libraries;
  // If given, the only module to analyse. Entries of the others are passed over.
  Atom only_module;
  bool enters_exports = false;  // of that module, and what else the others call

  const Cache* cache = nullptr;
  Digest assertions_digest;         // of all that `assertions` was told
  Digest module_assertions_digest;  // which the answers of a module alone may rest on
  // Gets the number of modules that have been started on, and of all.
  std::function<void(std::size_t, std::size_t)> on_progress;
};

struct Outcome {
  // The reachable nodes, in the flattened engine's order, without arcs.
  std::vector<NodeSummary> nodes;
  std::vector<std::optional<std::uint32_t>> entry_nodes;  // by entry of the job
  PredicateKey unknown_goal;  // the first found to reach every predicate, if any
  // These count only work that was really done, not what came from the cache.
  AnalysisStatistics statistics;
  std::size_t modules_analyzed = 0;
  std::size_t library_summaries = 0;
};

// Neither outcome depends on the threads, nor, but for its counts and with `only_module`, on the
// cache. The domain must be one of domain_names().
Outcome analyze_flattened(const Job& job);
Outcome analyze_by_module(const Job& job);

}  // namespace burnish::modular
