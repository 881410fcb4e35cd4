// Reads a program and gives it back as text, laid out afresh. It prints and writes nothing.
#pragma once

#include <string>
#include <vector>

#include "program/loader.hpp"
#include "term/diagnostic.hpp"
#include "term/dialect.hpp"

namespace burnish {

struct PrintRequest {
  std::string file;
  Dialect dialect = Dialect::swi;
  LoadOptions loading;
};

struct PrintResult {
  Diagnostics diagnostics;
  std::string text;                     // empty after an error
  std::vector<std::string> files_read;  // included ones too
};

PrintResult print_program(const PrintRequest& request);

}  // namespace burnish
