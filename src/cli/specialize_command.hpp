// `burnish specialize`: writes the residual program for some entries.
#pragma once

#include <string>

#include "api/specialize.hpp"

namespace burnish {

struct SpecializeOptions {
  SpecializeRequest request;
  std::string output_file;  // with neither this nor a folder, standard output
  std::string output_folder;
  std::string depfile;
  std::string report_file;
  bool shows_statistics = false;
  bool is_quiet = false;
};

// Returns the exit status.
int run_specialize(const SpecializeOptions& options);

}  // namespace burnish
