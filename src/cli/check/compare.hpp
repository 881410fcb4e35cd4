// Decides whether residual programs behave like their original, by running all of them.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "cli/check/prolog.hpp"

namespace burnish {

struct Comparison {
  Script original;
  std::vector<std::string> residual_files;  // each is a whole program
};

struct Difference {
  std::size_t residual = 0;          // which of the residual files
  std::optional<std::size_t> query;  // none if it shows while loading
  std::string kind;                  // the same for differences that are alike
  std::string report;                // some lines, for a person
};

enum class QueryStatus : std::uint8_t {
  compared,
  skipped,    // the original hit a limit, or halted while loading
  malformed,  // the original's Prolog could not read it
};

struct QueryOutcome {
  QueryStatus status = QueryStatus::skipped;
  std::size_t answers = 0;  // the original's
  Event last_event;         // the original's
};

struct Verdict {
  std::optional<Difference> difference;  // the first; queries after it may be left as skipped
  std::vector<QueryOutcome> queries;
  std::vector<LoadWarning> warnings;  // the original's

  std::size_t count(QueryStatus status) const;
};

// A query that ends the original's process is followed by a fresh process, on both sides. Throws
// std::runtime_error if the Prolog is missing.
std::vector<Verdict> compare_all(const std::vector<Comparison>& comparisons,
                                 const PrologOptions& options);
Verdict compare_programs(const Comparison& comparison, const PrologOptions& options);

}  // namespace burnish
