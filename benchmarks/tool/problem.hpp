// The problems to measure, from case files and from outside suites.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "api/specialize.hpp"
#include "cli/check/prolog.hpp"

namespace burnish {

enum class Portability : std::uint8_t { swi_only, portable, unknown };

struct Problem {
  SpecializeRequest request;
  std::vector<Query> checked;  // includes the timed ones
  std::vector<Query> timed;
  std::vector<Query> ideal;  // the timed work as written by hand, if there is such code
  Portability portability = Portability::unknown;
};

// Reading may start a Prolog and may throw, so it waits until the problem is chosen.
struct ListedProblem {
  std::string group;
  std::string name;
  std::function<Problem()> read;
};

using Suite = std::vector<ListedProblem>;

// The full path of something in the folder `benchmarks`.
std::string benchmarks_path(const std::string& name);

// These throw std::runtime_error if a folder or the manifest cannot be read.
Suite own_suite();
Suite dppd_suite(const std::string& folder);
Suite classic_suite(const std::string& folder);

// Its group is the name of its folder.
ListedProblem listed_case_file(const std::string& path);

}  // namespace burnish
