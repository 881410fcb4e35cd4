// A Prolog file whose header lines say how to specialize and test it. See docs/testing.md.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "api/specialize.hpp"
#include "cli/check/prolog.hpp"

namespace burnish {

struct CaseFile {
  SpecializeRequest request;
  std::vector<Dialect> dialects = {Dialect::swi, Dialect::gnu};
  std::vector<Query> queries;
  Query bench;
  Query ideal;
  // Of the residual code for the first dialect, under the request's own rule.
  std::vector<std::string> absent;
  std::vector<std::string> present;
};

// Throws std::runtime_error on a header line that it does not understand.
CaseFile read_case_file(const std::string& path);

std::string_view dialect_name(Dialect dialect);
Dialect dialect_named(std::string_view name);
std::string_view rule_name(UnfoldRule rule);

}  // namespace burnish
