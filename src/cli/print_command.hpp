// `burnish print`: reads a program and writes it back.
#pragma once

#include <string>

#include "api/print.hpp"

namespace burnish {

struct PrintOptions {
  PrintRequest request;
  std::string output_file;  // empty for standard output
  bool is_quiet = false;
};

// Returns the exit status.
int run_print(const PrintOptions& options);

}  // namespace burnish
