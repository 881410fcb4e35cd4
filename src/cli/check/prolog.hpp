// Runs programs in the real swipl or gprolog. Standard input is empty.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "cli/check/transcript.hpp"
#include "term/dialect.hpp"

namespace burnish {

struct Query {
  std::string goal;   // read after loading, so it may use the program's operators
  std::string setup;  // runs first, shares variables with the goal, and is not timed

  std::string text() const;  // both, as one goal
};

// A program, and the queries to run on it in order, in one process.
struct Script {
  std::vector<std::string> files;
  std::vector<Query> queries;
  std::string module;  // where the queries run; empty for `user`
};

struct PrologOptions {
  Dialect dialect = Dialect::swi;  // GNU Prolog runs `iso` programs too
  double time_limit_seconds = 10;  // of wall time, for loading and for each query
  std::size_t max_answers = 40;
  bool optimise_unify = true;  // SWI-Prolog's flag
  bool resume = true;          // after a query that ends the process, run the others in a new one
  std::vector<std::string> search_paths;  // as ALIAS=DIR, for the option -p of swipl
};

// Scripts cannot affect each other, and many in one call cost less than a call for each. Both
// functions throw std::runtime_error if the Prolog is missing or does not start.
std::vector<Transcript> run_scripts(const std::vector<Script>& scripts,
                                    const PrologOptions& options);

// For each query, the CPU seconds that one run through all its answers takes; 0 if that is unknown.
std::vector<double> time_script(const Script& script, const PrologOptions& options);

}  // namespace burnish
