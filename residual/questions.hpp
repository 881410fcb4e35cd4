// A test as a question and the answers for which it succeeds. `X < Y` and `Y =< X` ask the same
// question, and no answer suits both.
#pragma once

#include <optional>

#include "program/goal.hpp"

namespace burnish {

struct Question {
  enum class Topic : std::uint8_t { value, order, unifiability, type };
  using Outcomes = unsigned;
  static constexpr Outcomes less = 1, equal = 2, greater = 4, unordered = 8;
  static constexpr Outcomes unbound = 1;  // of a type

  Topic topic;
  Term left;
  Term right;  // the constant, if there is one. None for a type.
  Outcomes outcomes;

  Question negated() const;
  // The outcomes that `other` may have where this one has succeeded, with nothing bound since.
  // Values must be those of repeatable expressions.
  Outcomes allows(const Question& other) const;
  bool excludes(const Question& other) const { return (allows(other) & other.outcomes) == 0; }
};

// Of a comparison, type test or unification, or the negation of one.
std::optional<Question> question_of(const Goal& goal);

}  // namespace burnish
