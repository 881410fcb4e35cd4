// Random programs over the predicates p0/3, p1/3 and so on.
#pragma once

#include <array>
#include <random>
#include <string>

#include "analysis/analysis.hpp"

namespace burnish {

inline constexpr std::array all_orders{EventOrder::calls_first, EventOrder::components,
                                       EventOrder::oldest_first, EventOrder::newest_first};

class ProgramMaker {
 public:
  explicit ProgramMaker(unsigned seed) : random_(seed) {}

  std::string program() {
    std::string text;
    for (unsigned predicate = 0; predicate < predicate_count; ++predicate) {
      for (unsigned count = below(3) + 1; count > 0; --count) text += clause(predicate) + ".\n";
    }
    return text;
  }
  std::string clause(unsigned predicate) {
    const std::string head = call(predicate);
    return head + " :- " + goal(below(max_depth));
  }
  unsigned below(unsigned bound) { return random_() % bound; }

  unsigned predicate_count = 5;
  unsigned max_depth = 5;
  // Goals to mix in, where V is a variable, T a term and P a call.
  std::vector<std::string> rare_goals;

 private:
  std::string variable() { return {static_cast<char>('A' + below(8))}; }
  std::string term() { return fill(std::array{"a", "f(V, V)", "V", "V", "V"}.at(below(5)), 0); }
  std::string call(unsigned predicate) {
    return "p" + std::to_string(predicate) + fill("(T, T, T)", 0);
  }
  std::string goal(unsigned depth) {
    if (depth == 0 && !rare_goals.empty() && below(8) == 0)
      return fill(rare_goals[below(rare_goals.size())], 0);
    if (depth == 0) return below(3) == 0 ? call(below(predicate_count)) : fill("V = T", 0);
    const std::array shapes{"(G, G)",       "(G, G, G)", "(G, G)",   "(G ; G ; G)",
                            "(G -> G ; G)", "\\+ G",     "(G -> G)", "findall(T, G, V)"};
    return fill(shapes.at(below(shapes.size())), depth);
  }
  std::string fill(std::string_view shape, unsigned depth) {
    std::string text;
    for (const char letter : shape) {
      if (letter == 'G') {
        text += goal(below(depth));
      } else if (letter == 'P') {
        text += call(below(predicate_count));
      } else {
        text += letter == 'T' ? term() : letter == 'V' ? variable() : std::string{letter};
      }
    }
    return text;
  }

  std::mt19937 random_;
};

}  // namespace burnish
