// A call that has taken long and has emitted no goal may be a computation with no code at all. The
// static machine then runs it from its start. If that works, unfolding goes back to the call and
// goes on with its answers. If not, nothing has changed.
#include <algorithm>

#include "unfold/control.hpp"
#include "unfold/unfolder.hpp"

namespace burnish {
namespace {

constexpr std::size_t max_computed_answers = 12'000;
// After these, the machine waits until the unfolder has done a share of the steps that it lost.
constexpr std::size_t free_attempts = 3;
constexpr std::size_t lost_steps_for_one = 8;
constexpr std::size_t cost_of_attempt = 200;
// What is left of the machine's steps is divided by this once a goal was too long for it.
constexpr std::size_t distrust = 16;

}  // namespace

void Unfolder::compute_if_long() {
  for (; first_untried_ < ancestors_.size(); ++first_untried_) {
    const Ancestor& ancestor = ancestors_[first_untried_];
    if (state_.work - ancestor.work < context_.options.steps_before_machine ||
        state_.work < next_attempt_)
      return;
    if (ancestor.state.path.code_trace != state_.path.code_trace ||
        ancestor.trial == first_untried_ || !compute(ancestor)) {
      continue;
    }
    throw Loop{.index = first_untried_, .is_computed = true};
  }
}

bool Unfolder::compute(const Ancestor& ancestor) {
  std::size_t& steps_left = context_.machine_steps_left;
  if (steps_left < 2 * cost_of_attempt) return false;
  const std::size_t answers = allowance_.rule == UnfoldRule::determinate ? 1 : max_computed_answers;
  Machine::Outcome outcome =
      context_.machine().run(ancestor.goal, State::Earlier(state_, ancestor.state),
                             {steps_left / 2, answers, allowance_.code_size});
  context_.statistics.machine_steps += outcome.steps;
  steps_left -= outcome.steps + cost_of_attempt;
  if (outcome.is_too_long) steps_left /= distrust;
  if (outcome.computed) {
    computed_ = std::move(*outcome.computed);
  } else if (++failed_attempts_ > free_attempts) {
    next_attempt_ = state_.work + (outcome.steps + cost_of_attempt) / lost_steps_for_one;
  }
  return outcome.computed.has_value();
}

// Takes back all that was done since an ancestor of this frame was selected, and gives its answers.
void Unfolder::adopt_computed(std::size_t index, Frame& frame) {
  go_back_to(ancestors_[index], frame);
  ancestors_.truncate(index + 1);
  frame.pending.emplace_back();
  ++context_.statistics.computed_goals;
  context_.statistics.evaluations += computed_.evaluations;
  state_.tally.gain += computed_.gain;
  const std::size_t answers = computed_.traces.size();
  if (answers < 2) {
    if (answers == 0 || !bind_computed(0, frame.code)) fail(frame);
    return;
  }
  const State::Mark start = state_.mark();
  Goal choice = Goal::of(Goal::Kind::disjunction, std::vector<Goal>(answers));
  Exits exits;
  exits.reserve(answers);
  for (std::size_t i = 0; i < answers; ++i) {
    note_choice(false);
    if (bind_computed(i, choice.parts[i])) {
      exits.push_back({&choice.parts[i], state_.changes_since(start)});
    } else {
      choice.parts[i] = Goal::failure();
    }
    state_.undo(start);
  }
  open_choice(std::move(choice), std::move(exits), start.variables, frame);
}

bool Unfolder::bind_computed(std::size_t answer, Goal& code) {
  const std::vector<Term>& variables = computed_.variables;
  std::unordered_map<std::uint32_t, Term> made;
  const auto variable_for = [&](VariableId id) {
    const std::uint32_t number = Heap::number_of(Term::variable(id));
    if (number < variables.size()) return variables[number];
    Term& variable = made[number];
    return variable ? variable : variable = state_.new_variable();
  };
  state_.path.trace += computed_.traces[answer];
  for (std::size_t i = 0; i < variables.size(); ++i) {
    const Term value = computed_.values[answer * variables.size() + i];
    if (!state_.unify(variables[i], map_variables(store_, value, variable_for), code)) return false;
  }
  return true;
}

}  // namespace burnish
