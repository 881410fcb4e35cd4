// The shape of a goal's answers: what all of them make of its fresh variables. A caller that knows
// it goes on with that knowledge, and the loop hands back only the parts that vary.
//
//     exec(while(...), [n-N, i-I], Env)        Env is [n-N, i-J], and the loop takes N, I and J
//
// A shape is a fact about the program, whatever versions it is given. It is found by unfolding the
// goal again and again, starting from the guess that its recursive calls have no answer.
#pragma once

#include <unordered_map>

#include "unfold/context.hpp"

namespace burnish {

struct AnswerShape {
  bool has_answers = true;  // false only as a guess, while shapes are being inferred
  Term answer;              // as in GoalPattern; none if nothing is known
};

class AnswerShapes {
 public:
  AnswerShapes(const UnfoldContext& specializing, std::size_t steps);

  AnswerShape of(const GoalPattern& pattern);
  std::size_t last_item_read() const { return context_.last_item_read; }
  std::size_t steps() const { return context_.statistics.steps; }

 private:
  static constexpr std::size_t none = SIZE_MAX;
  struct Entry {
    Term values;  // of the goal's variables, generalized over the answers found so far
    AnswerShape shape{false};
    std::size_t relies_on = none;  // the lowest of `open_` whose guess it has used
    bool is_used = false;
  };

  void solve(VersionId id, Entry& entry);
  bool widen(VersionId id, Entry& entry);
  Term general_goal(VersionId id);
  Term shape_of(const GoalPattern& pattern, Term values) const;

  UnfoldContext context_;
  const std::size_t max_steps_;
  std::size_t question_steps_;
  std::size_t question_end_ = 0;  // when the outermost goal gets no more rounds
  std::unordered_map<VersionId, Entry> entries_;
  std::vector<VersionId> open_;
  std::vector<VersionId> provisional_;  // finished, but under a guess that may yet change
  std::size_t lowest_used_ = none;
};

}  // namespace burnish
