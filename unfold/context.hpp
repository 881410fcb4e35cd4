// What the unfolding of all versions shares.
#pragma once

#include <algorithm>
#include <unordered_map>

#include "unfold/consultation.hpp"
#include "unfold/embedding.hpp"
#include "unfold/options.hpp"
#include "unfold/profit.hpp"
#include "unfold/remarks.hpp"
#include "unfold/staying_calls.hpp"
#include "unfold/versions.hpp"

namespace burnish {

struct UnfoldStatistics {
  std::size_t steps = 0;
  std::size_t versions = 0;
  std::size_t evaluations = 0;
  std::size_t joins = 0;
  std::size_t jumps = 0;
  std::size_t shaped_answers = 0;
  std::size_t whistles = 0;
  std::size_t generalizations = 0;
  std::size_t budgets_spent = 0;
  std::size_t computed_goals = 0;
  std::size_t machine_steps = 0;
  std::size_t peak_ancestors = 0;  // held at once, with their copies
};

class AnswerShapes;
class Machine;

class UnfoldContext {
 public:
  UnfoldContext(Consultation& known, const UnfoldOptions& settings, Thrift level);
  ~UnfoldContext();

  Consultation& definitions;
  Store& store;
  const AssertionTable& assertions;
  const UnfoldOptions options;
  const Thrift thrift;
  Versions versions;
  Embedding embedding;
  UnfoldStatistics statistics;
  AnswerShapes* shapes = nullptr;  // null if calls are to have none
  bool infers_shapes = false;      // the code that is made will not be used
  RemarkLog remarks{store};

  StayingCalls stay_calls{store};
  // How often each goal with much code has been unfolded in place.
  std::unordered_map<GoalPattern, std::size_t, GoalPatternHash> large_copies;

  // The code relies on no item of the program after this one.
  std::size_t last_item_read = 0;

  const PreparedPredicate* unfoldable(Term goal) {
    const PreparedPredicate* predicate = definitions.unfoldable(goal);
    if (predicate != nullptr) last_item_read = std::max(last_item_read, predicate->last_item());
    return predicate;
  }

  // As AssertionTable::evaluate. It adds the cost of the results to `work`, and notes new atoms.
  std::optional<Answers> evaluate(Term goal, const EvaluationContext& evaluation,
                                  std::size_t& work);

  Machine& machine();
  std::size_t machine_steps_left;
  // What the unfolders learn from goals that were too long for the machine.
  std::size_t max_speculation = SIZE_MAX;
  bool has_endless_search = false;

 private:
  std::unique_ptr<Machine> machine_;
};

}  // namespace burnish
