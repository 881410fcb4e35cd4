// A call that has taken long may be a computation with no code at all. The
// static machine then runs it from its start. If that works, unfolding goes back to the call and
// goes on with its answers. If not, nothing has changed.
#include <algorithm>

#include "unfold/control.hpp"
#include "unfold/known_goals.hpp"
#include "unfold/unfolder.hpp"

namespace burnish {
namespace {

constexpr std::size_t max_computed_answers = 12'000;
// After these, the machine waits until the unfolder has done a share of the steps that it lost.
constexpr std::size_t free_attempts = 3;
constexpr std::size_t lost_steps_for_one = 4;
constexpr std::size_t cost_of_attempt = 200;
// Of the step budget, for one goal. Once a goal was too long, all later ones share a part of that.
constexpr std::size_t machine_share = 4;
constexpr std::size_t distrust = 4;
// A call that has emitted code is seldom a search that ends. More often it walks unknown data.
constexpr std::size_t search_share = 10;
constexpr std::size_t max_searched_answers = 16;
constexpr std::size_t max_searched_bindings = 150;
// A search that ends keeps backtracking, and so needs little memory.
constexpr std::size_t max_searched_cells = 10'000;
// The unfolder is slower still. Within such a goal it only looks for a loop.
constexpr std::size_t share_to_find_loop = 32;
constexpr std::size_t steps_to_find_loop = 100'000;
constexpr std::size_t speculation_to_find_loop = 10'000;

}  // namespace

void Unfolder::compute_if_long() {
  if (endless_ && endless_->index >= first_untried_) endless_.reset();
  if (endless_ && state_.work > endless_->deadline &&
      ancestors_[endless_->index].state.path.code_trace == state_.path.code_trace) {
    run_out_of_steps();
  }
  for (; first_untried_ < ancestors_.size(); ++first_untried_) {
    const Ancestor& ancestor = ancestors_[first_untried_];
    if (state_.work - ancestor.work < context_.options.steps_before_machine ||
        state_.work < next_attempt_)
      return;
    const bool has_code = ancestor.state.path.code_trace != state_.path.code_trace;
    if (ancestor.trial != first_untried_ && compute(ancestor, has_code))
      throw Loop{.index = first_untried_, .is_computed = true};
  }
}

// The unfolder may soon leave the calls of a search for run time, although the search ends.
bool Unfolder::compute_entry(Frame& frame) {
  if (first_untried_ > 0 || state_.tally.weight == 0 || allowance_.root_only ||
      context_.infers_shapes || context_.versions[version_].parent != no_version) {
    return false;
  }
  first_untried_ = 1;
  if (!compute(ancestors_[0], true)) return false;
  adopt_computed(0, frame);
  return true;
}

// Whether the first clause to try is to call a builtin that always stays.
bool Unfolder::leads_to_effect(Term goal, const PreparedPredicate& predicate) {
  const auto has_effect = [&](Term next) {
    const PredicateKey key = key_of(next);
    return !is_body(next) && context_.assertions.is_fixed(key) &&
           context_.assertions.argument_uses(key).empty() &&
           find_evaluator(key, store_.dialect()) == nullptr &&
           !context_.assertions.properties(next, NoFacts()).sideff_free;
  };
  const Candidates clauses = predicate.candidates(goal);
  return clauses.size() == 1 && std::ranges::any_of(clauses.front()->body.rest, has_effect);
}

bool Unfolder::compute(const Ancestor& ancestor, bool has_code) {
  std::size_t& steps_left = context_.machine_steps_left;
  const UnfoldOptions& options = context_.options;
  // A library call on trial is an ancestor under the name that it is called by.
  const PreparedPredicate* predicate = context_.unfoldable(ancestor.goal);
  if (predicate == nullptr || steps_left < 2 * cost_of_attempt ||
      options.steps_before_machine > steps_left || (has_code && context_.has_endless_search) ||
      leads_to_effect(ancestor.goal, *predicate)) {
    return false;
  }
  const std::size_t share = options.max_steps / (has_code ? search_share : machine_share);
  Machine::Limits limits{std::min(share, steps_left - cost_of_attempt),
                         has_code ? max_searched_answers : max_computed_answers,
                         allowance_.code_size, has_code ? max_searched_bindings : SIZE_MAX};
  if (has_code) limits.memory = max_searched_cells;
  if (allowance_.rule == UnfoldRule::determinate) limits.answers = 1;
  Machine::Outcome outcome =
      context_.machine().run(ancestor.goal, State::Earlier(state_, ancestor.state), limits);
  context_.statistics.machine_steps += outcome.steps;
  steps_left -= outcome.steps + cost_of_attempt;
  if (outcome.computed && (!has_code || outcome.steps >= options.steps_before_machine)) {
    computed_ = std::move(*outcome.computed);
    return true;
  }
  if (++failed_attempts_ > free_attempts)
    next_attempt_ = state_.work + (outcome.steps + cost_of_attempt) / lost_steps_for_one;
  if (outcome.is_too_long && has_code) {
    context_.has_endless_search = true;
  } else if (outcome.is_too_long) {
    steps_left = std::min(steps_left, limits.steps / distrust);
    if (limits.steps == share) give_up_hope();
  }
  return false;
}

// The ancestor that was just tried is too long for the machine.
void Unfolder::give_up_hope() {
  context_.max_speculation = speculation_to_find_loop;
  ancestors_.limit_speculation(speculation_to_find_loop);
  endless_ = {first_untried_,
              state_.work + steps_to_find_loop + allowance_.steps / share_to_find_loop};
}

// Takes back all that was done since an ancestor of this frame was selected, and gives its answers.
void Unfolder::adopt_computed(std::size_t index, Frame& frame) {
  go_back_to(ancestors_[index], frame);
  ancestors_.truncate(index + 1);
  frame.pending.emplace_back();
  if (journal_.is_kept()) {
    const Term goal = ancestors_[index].goal;
    for (const PreparedClause* clause : context_.unfoldable(goal)->candidates(goal))
      journal_.enter(*clause, index + 1, is_root(index));
  }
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
