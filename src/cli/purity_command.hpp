// `burnish purity`: prints when calls are pure, or what can be proved of one goal.
#pragma once

#include <string>

#include "api/purity.hpp"

namespace burnish {

struct PurityCommandOptions {
  PurityRequest request;
  std::string output_file;  // empty for standard output
  bool is_quiet = false;
};

// Returns the exit status.
int run_purity(const PurityCommandOptions& options);

}  // namespace burnish
