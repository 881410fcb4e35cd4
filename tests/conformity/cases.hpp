// A file of ISO syntax cases, each with lines `TEST:`, perhaps `Init :`, `Input :` and `Output :`.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace burnish::conformity {

struct Case {
  std::string number;
  std::string setup;
  std::string input;
  std::string outcome;  // a text, or a mark such as `<syntax_err>`

  // The outcome may allow a second one, after an `or`.
  std::vector<std::string> alternatives() const;
};

std::vector<Case> parse_cases(std::string_view text);

}  // namespace burnish::conformity
