// Unfolding of library calls. One with a known closure is treated like a call of the program's own.
// Any other is on trial: it stays unfolded only if that leaves a few core builtins, and no loop.
//
//     option(depth(D), [depth(N)], 1)        D = N
//     option(depth(D), Options, 1)           as it is
#include "unfold/known_goals.hpp"
#include "unfold/unfolder.hpp"

namespace burnish {
namespace {

constexpr std::size_t max_steps_on_trial = 100'000;
constexpr std::size_t free_size_on_trial = 32;

}  // namespace

bool Unfolder::call_library(const OutsideCall& call, Frame& frame) {
  const Library::Call entered = library_call(context_.definitions, call);
  if (!entered.goal) return false;
  if (!entered.has_closure) {
    const Term goal = call.linked;
    if (allowance_.root_only || context_.stay_calls.find(goal, state_)) {
      return false;
    }
    if (!trial()) trial_deadline_ = state_.work + max_steps_on_trial;
    ancestors_.push({goal, 0, state_.mark(), frame.code.parts.size(), frame.pending.size(),
                     state_.tally, trial().value_or(ancestors_.size()), state_.work,
                     journal_.size()});
    frame.pending.emplace_back();
  }
  frame.pending.push_back(entered.goal);
  return true;
}

std::optional<std::size_t> Unfolder::trial() const {
  return ancestors_.size() == 0 ? std::nullopt : ancestors_[ancestors_.size() - 1].trial;
}

// An error is left to the library too, so that it is thrown just as it would be.
void Unfolder::check_trial(const Goal& emitted) const {
  const std::optional<std::size_t> start = trial();
  if (!start) return;
  for_each_goal(emitted, [&](const Goal& goal) {
    const bool is_call = goal.kind == Goal::Kind::call || goal.kind == Goal::Kind::meta_call;
    if (is_call && (!goal.traits.builtin || goal.traits.dead_end ||
                    !context_.assertions.is_fixed(key_of(goal.term)))) {
      throw Loop{*start, ancestors_[*start].goal};
    }
  });
}

void Unfolder::check_trial_budget() const {
  const std::optional<std::size_t> start = trial();
  if (start && state_.work > trial_deadline_) throw Loop{*start, ancestors_[*start].goal};
}

// At a pop mark within a trial.
void Unfolder::finish_trial(Frame& frame) {
  const std::size_t index = ancestors_.size() - 1;
  const Ancestor& ancestor = ancestors_[index];
  if (ancestor.trial == index) {
    const Tally tally = state_.tally - ancestor.tally;
    if (tally.weight > tally.gain ||
        !context_.thrift.pays(tally, free_size_on_trial + ancestor.goal.size())) {
      return retreat({index, ancestor.goal}, frame);
    }
  }
  ancestors_.truncate(index);
}

}  // namespace burnish
