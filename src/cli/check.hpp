// `burnish check`: specializes a program, and runs queries on it before and after.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "api/specialize.hpp"

namespace burnish {

struct CheckOptions {
  SpecializeRequest request;
  std::vector<std::string> queries;
  double time_limit_seconds = 10;  // for loading, and for each query
  std::size_t max_answers = 40;
};

// Prints the first difference or the speed-ups, and returns the exit status.
int run_check(const CheckOptions& options);

}  // namespace burnish
