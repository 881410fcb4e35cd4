// The purity of a program's predicates, or of one goal, as one call. It prints and writes nothing.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "program/loader.hpp"
#include "term/diagnostic.hpp"
#include "term/dialect.hpp"

namespace burnish {

struct PurityRequest {
  std::vector<std::string> files;
  std::vector<std::string> assertion_files;
  Dialect dialect = Dialect::swi;
  std::optional<std::string> goal;  // `Goal` or `Goal : Precondition`
  LoadOptions loading;
};

struct PurityResult {
  Diagnostics diagnostics;  // for a goal, its notes name the goals to blame
  // The inferred assertions, or for a goal one line with its properties. Empty after an error.
  std::string text;
  std::vector<std::string> files_read;  // included ones too
};

PurityResult infer_purity(const PurityRequest& request);

}  // namespace burnish
