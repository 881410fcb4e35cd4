// Seeded goals for the evaluators, from a grammar that favours edges. Variables are named as
// named_facts.hpp describes.
#pragma once

#include <map>
#include <random>
#include <string>
#include <string_view>
#include <vector>

#include "term/dialect.hpp"

namespace burnish {

class GoalGenerator {
 public:
  GoalGenerator(Dialect dialect, unsigned seed);

  std::string goal() { return expand(one_in(3) ? "calculation" : "goal", 0); }
  // A run-time value for a variable whose name starts with that letter.
  std::string value(char letter);
  bool one_in(unsigned count) { return random_() % count == 0; }

 private:
  void add_rules(std::string_view text);
  std::string expand(const std::string& symbol, int depth);

  std::mt19937 random_;
  std::map<std::string, std::vector<std::string>> rules_;
};

}  // namespace burnish
