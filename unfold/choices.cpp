// Unfolding of choices. A cut is a scoped commit: its guard is unfolded alone, and the first way in
// which that succeeds is all that counts.
#include <algorithm>
#include <unordered_set>

#include "unfold/control.hpp"
#include "unfold/unfolder.hpp"

namespace burnish {
namespace {

using Kind = Goal::Kind;

// Limits on unfolding a goal once for each exit: where the choice only unifies, and where it has
// code.
constexpr std::size_t max_static_exits = 12'000;
constexpr std::size_t max_exits = 32;
constexpr std::size_t max_branching_copies = 6;
constexpr std::size_t max_cost_of_copies = 16;
constexpr std::size_t cost_of_copied_call = 4;
constexpr std::size_t max_repeated_goals = 3;
constexpr std::size_t max_exits_of_guard = 12;
constexpr std::size_t max_last_unifications = 4;

Exits exits_within(const Goal& code, const Exits& exits) {
  std::unordered_set<const Goal*> places;
  for_each_goal(code, [&](const Goal& goal) { places.insert(&goal); });
  Exits within;
  for (const Exit& exit : exits) {
    if (places.contains(exit.code)) within.push_back(exit);
  }
  return within;
}

bool may_be_repeated(const Goal& goal) {
  return goal.kind == Kind::unify || goal.kind == Kind::assign ||
         (goal.kind == Kind::call && goal.traits.harmless && goal.traits.semidet);
}

// Where only the first answer counts, `( A -> true ; B )` is a choice between A and B as well. This
// moves each such condition into its branch. Empty if the goal is no such choice.
std::vector<Goal*> plain_alternatives(Goal& choice) {
  std::vector<Goal*> branches;
  const auto cuts = [](const Goal& goal) { return has_transparent_cut(goal); };
  if (choice.kind == Kind::disjunction || (choice.kind == Kind::selection && !choice.term &&
                                           std::ranges::none_of(choice.parts, cuts))) {
    for (Goal& branch : choice.parts) branches.push_back(&branch);
  } else if (choice.kind == Kind::if_then_else && is_certain(choice.parts[1]) &&
             !cuts(choice.parts[0]) && !cuts(choice.parts[2])) {
    std::vector<Goal>& then = choice.parts[1].parts;
    then.insert(then.begin(), std::move(choice.parts[0]));
    branches = {&choice.parts[1], &choice.parts[2]};
  }
  return branches;
}

}  // namespace

bool Unfolder::Commitment::is_certain() const { return delta && cannot_fail(code); }

Term Unfolder::opaque(Term goal) {
  return has_transparent_cut(goal) ? store_.compound(atoms::call, {goal}) : goal;
}

// Runs the goals from the present state, adds their exits as seen from `start`, and goes back
// there.
void Unfolder::run_branch(const State::Mark& start, std::span<const Term> goals, Goal& code,
                          Exits& exits) {
  const State::Delta before = state_.changes_since(start);
  for (Exit& exit : run(goals, code)) {
    exit.delta.changes.insert(exit.delta.changes.begin(), before.changes.begin(),
                              before.changes.end());
    exits.push_back(std::move(exit));
  }
  state_.undo(start);
}

void Unfolder::note_choice(bool has_code) {
  if (has_code && straight_from_ < ancestors_.size())
    throw Loop{straight_from_, ancestors_[straight_from_].goal, {StopCause::Kind::copies}};
  ++state_.path.clock;
  if (!has_code) return;
  ++state_.path.code_clock;
  ++goals_emitted_;
}

void Unfolder::open_choice(Goal choice, Exits exits, VariableId first_local, Frame& frame) {
  state_.tally.size += choice.parts.size();
  frame.code.parts.push_back(std::move(choice));
  frame.exits = std::move(exits);
  frame.first_local = first_local;
  if (frame.exits.size() < 2) close_choice(frame);
}

void Unfolder::close_choice(Frame& frame) {
  const std::optional<State::Delta> merged = merge(frame.exits, frame.first_local);
  frame.exits.clear();
  Goal choice = std::move(frame.code.parts.back());
  frame.code.parts.pop_back();
  simplify_control(choice);
  append_goal(frame.code, std::move(choice));
  if (merged) {
    state_.apply(*merged);
  } else {
    frame.failed = true;
  }
}

std::optional<State::Delta> Unfolder::merge(const Exits& exits, VariableId first_local) {
  if (exits.empty()) return std::nullopt;
  if (exits.size() == 1) return exits.front().delta;
  ++context_.statistics.joins;
  const State::Mark start = state_.mark();
  join(store_, state_, exits, first_local);
  State::Delta delta = state_.changes_since(start);
  state_.undo(start);
  return delta;
}

bool Unfolder::is_worth_copying(const Exits& exits, Term goal) {
  if (allowance_.rule == UnfoldRule::determinate || has_transparent_cut(goal)) return false;
  const bool has_code = std::ranges::any_of(exits, [&](const Exit& exit) {
    return exit.delta.path.code_clock != state_.path.code_clock;
  });
  const bool is_eager = allowance_.rule == UnfoldRule::eager;
  if (exits.size() > (has_code ? max_exits * (is_eager ? eager_factor : 1) : max_static_exits))
    return false;
  return (is_eager && !has_code && exits.size() <= max_exits) ||
         is_decided_by_exits(store_, state_, exits, goal);
}

// A few goals that the exits do not decide are copied to reach one that they do.
bool Unfolder::should_stay_apart(const Frame& frame) {
  // What follows a guard may gain by its exits, which its last few unifications must not cost.
  const auto only_unifies = [](Term goal) { return !goal || goal.is(atoms::equals, 2); };
  if (guards_ > 0 && frame.exits.size() <= max_exits_of_guard &&
      frame.pending.size() <= max_last_unifications &&
      std::ranges::all_of(frame.pending, only_unifies) &&
      allowance_.rule != UnfoldRule::determinate) {
    return true;
  }
  std::size_t cost = 0;
  for (auto goal = frame.pending.rbegin(); goal != frame.pending.rend(); ++goal) {
    if (!*goal) continue;
    if (is_worth_copying(frame.exits, *goal)) return true;
    const bool is_small =
        !is_control_construct(*goal) && !context_.definitions.defines(key_of(*goal));
    cost += frame.exits.size() * (is_small ? 1 : cost_of_copied_call);
    if (cost > max_cost_of_copies || has_transparent_cut(*goal)) break;
  }
  return false;
}

void Unfolder::unfold_at_exits(Term goal, Frame& frame) {
  const State::Mark start = state_.mark();
  const std::size_t copies = copies_;
  const std::size_t straight_from = straight_from_;
  const std::size_t limit =
      max_branching_copies * (allowance_.rule == UnfoldRule::eager ? eager_factor : 1);
  copies_ = std::min(copies * frame.exits.size(), limit + 1);
  if (copies_ > limit) straight_from_ = std::min(straight_from, ancestors_.size());
  Exits later;
  for (const Exit& exit : frame.exits) {
    state_.apply(exit.delta);
    run_branch(start, {&goal, 1}, *exit.code, later);
  }
  copies_ = copies;
  straight_from_ = straight_from;
  frame.exits = std::move(later);
  if (frame.exits.size() < 2) close_choice(frame);
}

void Unfolder::disjunction(std::span<const Term> alternatives, Frame& frame) {
  const State::Mark start = state_.mark();
  Goal choice = Goal::of(Kind::disjunction, std::vector<Goal>(alternatives.size()));
  Exits exits;
  for (std::size_t i = 0; i < alternatives.size(); ++i) {
    note_choice(false);
    state_.path.trace += mix_hash(2, i);
    run_branch(start, alternatives.subspan(i, 1), choice.parts[i], exits);
  }
  open_choice(std::move(choice), std::move(exits), start.variables, frame);
}

// A guard that ends in a plain choice succeeds first in the first of its alternatives that does. If
// the splitting goes deep, a few tests ahead of the choice are made again for each.
void Unfolder::split_commitments(Goal& code, const Exits& exits, Splitting how,
                                 std::vector<Commitment>& found) {
  if (!found.empty() && found.back().is_certain()) return;
  const auto opening = std::span(code.parts).first(std::max<std::size_t>(code.parts.size(), 1) - 1);
  if (exits.size() > 1 && !code.parts.empty() &&
      opening.size() <= (how.goes_deep ? max_repeated_goals : 0) &&
      (how.goes_deep || code.parts.back().kind != Kind::if_then_else) &&
      std::ranges::all_of(opening, may_be_repeated)) {
    const std::vector<Goal*> branches = plain_alternatives(code.parts.back());
    for (Goal* branch : branches) {
      if (!found.empty() && found.back().is_certain()) return;
      state_.work += exits.size();
      charge();
      const Exits within = exits_within(*branch, exits);
      const std::size_t first = found.size();
      split_commitments(*branch, within, how, found);
      for (Commitment& way : std::span(found).subspan(first))
        way.code.parts.insert(way.code.parts.begin(), opening.begin(), opening.end());
    }
    if (!branches.empty()) return;
  }
  std::optional<State::Delta> delta = merge(exits, how.first_local);
  simplify_control(code);
  if (!code.is_fail()) found.push_back({as_conjunction(std::move(code)), std::move(delta)});
}

// The ways for `code` and then the guard to succeed first, to be tried in order. There are several
// only where `rest` gains by that.
std::vector<Unfolder::Commitment> Unfolder::commit(std::span<const Term> guard, Goal code,
                                                   std::span<const Term> rest) {
  const VariableId first_local = state_.variable_count();
  const Exits exits = run_guard(guard, code);
  std::vector<Commitment> found;
  const auto is_decided = [&](Term goal) { return is_worth_copying(exits, goal); };
  const bool goes_deep =
      exits.size() > 1 && exits.size() <= max_exits && std::ranges::any_of(rest, is_decided);
  split_commitments(code, exits, {first_local, goes_deep}, found);
  if (found.size() < 2 || goes_deep) return found;

  Exits ends;
  for (Commitment& commitment : found) {
    if (commitment.delta) ends.push_back({&commitment.code, *commitment.delta});
  }
  const auto gains = [&](Term goal) { return is_worth_copying(ends, goal); };
  if (ends.size() > 1 && ends.size() <= max_exits && std::ranges::any_of(rest, gains)) return found;
  std::vector<Commitment> whole(1);
  whole[0].delta = merge(ends, first_local);
  Goal choice{Kind::disjunction};
  for (Commitment& commitment : found) choice.parts.push_back(std::move(commitment.code));
  whole[0].code.parts.push_back(std::move(choice));
  return whole;
}

// Goes on after a guard whose failure leaves nothing else to try.
void Unfolder::continue_after(Commitment commitment, std::span<const Term> rest, Frame& frame) {
  if (!commitment.code.is_true()) {
    Goal once = make_conditional(std::move(commitment.code), Goal::truth(), Goal::failure());
    simplify_control(once);
    append_goal(frame.code, std::move(once));
  }
  if (!commitment.delta) return fail(frame);
  state_.apply(*commitment.delta);
  push_goals(rest, frame);
}

void Unfolder::conditional(Term condition, Term then, Term otherwise, Frame& frame) {
  const State::Mark start = state_.mark();
  const Term guard = opaque(condition);
  std::vector<Commitment> ways = commit({&guard, 1}, Goal(), {&then, 1});
  if (ways.empty()) {
    state_.path.trace += mix_hash(3, 0);
    return frame.pending.push_back(otherwise);
  }
  if (ways.size() == 1 && (ways[0].is_certain() || otherwise == atoms::fail)) {
    return continue_after(std::move(ways[0]), {&then, 1}, frame);
  }

  const bool only_tests = then == atoms::fail;
  Goal choice;
  Goal* place = &choice;
  Exits exits;
  for (Commitment& way : ways) {
    ++state_.tally.weight;
    place->parts.push_back(make_conditional(std::move(way.code), Goal::truth(), Goal::truth()));
    std::vector<Goal>& parts = place->parts.back().parts;
    place = &parts[2];
    if (!way.delta) {
      parts[1] = Goal::failure();
      continue;
    }
    state_.apply(*way.delta);
    note_choice(!only_tests);
    run_branch(start, {&then, 1}, parts[1], exits);
    if (is_certain(parts[0])) otherwise = atoms::fail;
  }
  note_choice(!only_tests);
  if (only_tests) ++state_.path.code_clock;
  state_.path.code_trace += mix_hash(3, 1);
  run_branch(start, {&otherwise, 1}, *place, exits);
  open_choice(std::move(choice.parts.front()), std::move(exits), start.variables, frame);
}

void Unfolder::soft_conditional(Term condition, Term then, Term otherwise, Frame& frame) {
  const State::Mark start = state_.mark();
  const Term guard = opaque(condition);
  Goal choice = Goal::of(Kind::soft_if, std::vector<Goal>(3));
  const std::optional<State::Delta> delta =
      merge(run_guard({&guard, 1}, choice.parts[0]), start.variables);
  simplify_control(choice.parts[0]);
  if (choice.parts[0].is_fail()) return frame.pending.push_back(otherwise);
  if (is_certain(choice.parts[0]))
    return continue_after({std::move(choice.parts[0]), delta}, {&then, 1}, frame);

  Exits exits;
  if (delta) {
    state_.apply(*delta);
    note_choice(true);
    run_branch(start, {&then, 1}, choice.parts[1], exits);
  }
  note_choice(true);
  run_branch(start, {&otherwise, 1}, choice.parts[2], exits);
  open_choice(std::move(choice), std::move(exits), start.variables, frame);
}

}  // namespace burnish
