// `burnish analyze`: reports the call and success patterns that some entries lead to.
#pragma once

#include <string>

#include "api/analyze.hpp"

namespace burnish {

struct AnalyzeOptions {
  AnalyzeRequest request;
  std::string output_file;  // empty for standard output
  bool shows_statistics = false;
  bool is_quiet = false;
};

// Returns the exit status.
int run_analyze(const AnalyzeOptions& options);

}  // namespace burnish
