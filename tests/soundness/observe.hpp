// Analyses programs, runs them in SWI-Prolog, and compares their calls and exits with the patterns.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "analysis/analysis.hpp"

namespace burnish::soundness {

struct Subject {
  std::string file;
  std::vector<std::string> entries;  // without any, the first of top, goal, q, main and go
  std::vector<std::string> queries;  // each meets an entry
  std::vector<AnalysisOptions> analyses;
  // Whether each node that matches a call must allow its exits. That is too much to ask if a
  // description says less than its value.
  bool is_strict = false;
  std::string file_to_run;  // if not the one that is analysed
};

struct Limits {
  int density = 40;        // so many calls of each predicate are compared, and then ever fewer
  int max_calls = 200000;  // the run ends after so many
  double seconds = 60;     // for each query
};

struct Finding {
  std::string skipped;  // why the program could not be analysed
  std::string fault;    // starts with the name of the analysis and a colon
  std::size_t calls = 0;
  std::size_t exits = 0;
};

// The default options for each domain.
std::vector<AnalysisOptions> all_domains();

std::vector<Finding> observe(std::span<const Subject> subjects, const Limits& limits);

}  // namespace burnish::soundness
