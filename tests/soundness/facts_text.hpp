#pragma once

#include <array>
#include <string>
#include <utility>

#include "term/facts.hpp"

namespace burnish {

// The facts about a term as a conjunction for properties.pl.
inline std::string facts_text(Facts facts, const std::string& subject) {
  constexpr std::array<std::pair<Facts, const char*>, 10> tests{{{Facts::nonvar, "nonvar"},
                                                                 {Facts::ground, "ground"},
                                                                 {Facts::atomic, "atomic"},
                                                                 {Facts::atom, "atom"},
                                                                 {Facts::number, "number"},
                                                                 {Facts::integer, "integer"},
                                                                 {Facts::real, "float"},
                                                                 {Facts::compound, "compound"},
                                                                 {Facts::list, "list"},
                                                                 {Facts::free, "var"}}};
  std::string text;
  for (const auto& [fact, name] : tests) {
    if (!implies(facts, fact)) continue;
    text.append(text.empty() ? "" : ", ").append(name).append("(").append(subject).append(")");
  }
  return text.empty() ? "true" : text;
}

}  // namespace burnish
