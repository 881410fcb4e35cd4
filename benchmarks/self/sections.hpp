// The measurements. Each prints its tables, and throws std::runtime_error if a command fails.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace burnish {

struct SelfOptions {
  std::string burnish;
  std::string dppd_folder;          // or empty
  std::string kept_folder;          // for the generated programs, or empty
  std::vector<std::string> shapes;  // empty for all
  bool shows_each_problem = false;

  std::size_t max_problems = 1000;  // of each suite
  std::size_t short_rounds = 11;    // of commands that take milliseconds
  std::size_t long_rounds = 3;
  std::size_t clauses = 120'000;  // of the larger programs
  std::size_t modules = 60;
};

void measure_start(const SelfOptions& options);
void measure_scale(const SelfOptions& options);
void measure_jobs(const SelfOptions& options);
void measure_cache(const SelfOptions& options);

}  // namespace burnish
