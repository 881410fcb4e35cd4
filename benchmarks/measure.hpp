// Checks and times one specialization after another, and prints a row for each.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "api/specialize.hpp"
#include "cli/check/prolog.hpp"

namespace burnish {

struct Problem {
  SpecializeRequest request;
  std::vector<Query> checked;  // includes the timed ones
  std::vector<Query> timed;
  std::vector<Query> ideal;  // the timed work as written by hand, if there is such code
};

class ResultTable {
 public:
  ResultTable();

  // A problem that cannot be read, or gives a wrong program, counts as a speed-up of 1.
  void measure(const std::string& name, const std::function<Problem()>& read);
  // Prints the totals and returns the exit status.
  int finish() const;

 private:
  void add_row(const std::string& name, const Problem& problem);

  std::size_t problems_ = 0;
  std::size_t failures_ = 0;
  std::size_t bytes_ = 0;
  double log_speed_ups_ = 0;
};

}  // namespace burnish
