// Unfolding of calls of the program's own predicates, and the decision to leave one a call.
#include <algorithm>
#include <deque>

#include "unfold/control.hpp"
#include "unfold/unfolder.hpp"

namespace burnish {
namespace {

using Kind = Goal::Kind;
using Why = StopCause::Kind;

// A call with more code than this is unfolded in place only for the sake of what it returns, and
// only so many times.
constexpr std::size_t max_weight_in_place = 12;
constexpr std::size_t max_large_copies = 3;
constexpr std::size_t free_size_in_place = 16;
// Deeper choices would be taken back anyway, at a cost that is quadratic in a long chain of calls.
constexpr std::size_t max_depth_of_code = 64;
// The most clauses that a choice in place may have, with and without anything known about the goal.
constexpr std::size_t max_branches = 64;
constexpr std::size_t max_blind_branches = 8;

}  // namespace

void Unfolder::call(Term goal, const PreparedPredicate& predicate, Frame& frame) {
  check_trial_budget();
  first_untried_ = std::min(first_untried_, ancestors_.size());
  compute_if_long();
  Candidates clauses = predicate.candidates(goal);
  state_.work += clauses.size();
  const bool is_below_root = !is_root(ancestors_.size());
  if (predicate.has_only_facts() && clauses.size() > max_branches && is_below_root) {
    Goal lookup = Goal::call(store_.callable(declared_name(store_, goal.name()), goal.args()));
    lookup.traits.harmless = true;
    journal_.stop({Why::table}, goal, {}, ancestors_.size());
    return emit(std::move(lookup), frame);
  }
  if (is_below_root && allowance_.root_only)
    return emit_version_call(goal, goal, {Why::budget}, frame);
  if (clauses.size() > 1) screen(goal, clauses);
  if (clauses.empty()) return fail(frame);
  if (clauses.size() > 1 && is_below_root && jump(goal, frame)) return;
  const bool is_deep = std::min<std::size_t>(nesting_, state_.path.code_clock) > max_depth_of_code;
  if (is_deep && clauses.size() > 1) return emit_version_call(goal, goal, {Why::nesting}, frame);

  std::uint64_t choice = 0;
  for (const PreparedClause* clause : clauses) choice += clause->mark;
  const bool is_evaluable = context_.assertions.origin(key_of(goal)) == Origin::user &&
                            context_.assertions.properties(goal, state_).eval;
  if (is_below_root && !is_evaluable) {
    if (std::optional<Loop> loop = ancestors_.whistle(goal, choice, state_.path)) {
      loop->cause.earlier = ancestors_[loop->index].goal;
      loop->cause.later = goal;
      ++context_.statistics.whistles;
      remark_on(*loop, goal);
      if (!is_root(loop->index) || loop->general != ancestors_[0].goal) throw Loop(*loop);
      return emit_version_call(goal, goal, loop->cause, frame);
    }
    if (const StayingCalls::Stay* stay = context_.stay_calls.find(goal, state_))
      return emit_version_call(stay->general, goal, stay->cause, frame);
  }

  ancestors_.push({goal, choice, state_.mark(), frame.code.parts.size(), frame.pending.size(),
                   state_.tally, trial(), state_.work, journal_.size()});
  // Rejecting clauses is a gain too, though indexing makes it a small one.
  state_.tally.gain += clauses.size() < predicate.size() ? 2 : 1;
  frame.pending.emplace_back();
  select(goal, clauses, frame);
}

void Unfolder::remark_on(const Loop& loop, Term goal) {
  const Ancestor& first = ancestors_[loop.index];
  // Plain evaluation is stopped only for want of steps.
  if (ancestors_.speculation_failed() && first.state.path.clock == state_.path.clock) {
    context_.remarks.add({Remark::Kind::step_budget, first.goal, Term(), loop.general},
                         loop.general);
  } else if (first.goal != loop.general) {
    context_.remarks.add({Remark::Kind::loop, goal, first.goal, loop.general}, loop.general);
  }
}

// Drops the clauses whose head or opening tests fail, and those after one that is sure to cut.
void Unfolder::screen(Term goal, Candidates& clauses) {
  const State::Mark start = state_.mark();
  Candidates left;
  for (const PreparedClause* clause : clauses) {
    SmallVector<Term> storage(clause->names.size());
    const std::span<Term> slots(storage.data(), storage.size());
    Goal code;
    bool possible = state_.unify_head(clause->head, goal, slots, clause->names, code);
    bool decided = true;
    for (const Term next : clause->body.commits ? clause->body.guard : clause->body.rest) {
      decided =
          possible && !is_control_construct(next) && !context_.definitions.defines(key_of(next));
      if (!decided) break;
      const Term test = state_.resolve(state_.instantiate(next, slots, clause->names));
      if (test.is(atoms::equals, 2)) {
        possible = state_.unify(test.arg(0), test.arg(1), code);
        continue;
      }
      const std::optional<Answers> answers = evaluate(test);
      decided = answers && answers->size() < 2;
      if (!decided) break;
      possible = !answers->empty() && state_.unify(test, answers->front(), code);
    }
    state_.undo(start);
    if (possible) left.push_back(clause);
    if (possible && decided && clause->body.commits && code.is_true()) break;
  }
  clauses = std::move(left);
}

// It counts as no work, since a journal must not change the code.
Term Unfolder::goal_so_far() {
  const std::size_t work = state_.work;
  const Term goal = state_.resolve(context_.versions[version_].pattern.goal);
  state_.work = work;
  return goal;
}

std::optional<Unfolder::Instance> Unfolder::enter(const PreparedClause& clause, Term goal) {
  SmallVector<Term> storage(clause.names.size());
  const std::span<Term> slots(storage.data(), storage.size());
  Instance instance;
  if (!state_.unify_head(clause.head, goal, slots, clause.names, instance.code))
    return std::nullopt;
  state_.path.trace += clause.mark;
  journal_.enter(clause, ancestors_.size(), is_root(ancestors_.size() - 1),
                 journal_.wants_instance() ? goal_so_far() : Term());
  instance.body = clause.body;
  for (Term& next : instance.body.guard) next = state_.instantiate(next, slots, clause.names);
  for (Term& next : instance.body.rest) next = state_.instantiate(next, slots, clause.names);
  return instance;
}

void Unfolder::select(Term goal, const Candidates& clauses, Frame& frame) {
  const State::Mark start = state_.mark();
  const Term indexed = indexed_variable(goal, clauses, state_);
  // Exits point into the branches, so these stay in place until the selection is put together.
  std::deque<Goal> branches;
  Exits exits;
  const auto add_branch = [&](Goal code, std::span<const Term> rest, bool has_code) {
    if (branches.empty() && !may_branch(goal, clauses, bool(indexed)))
      throw Loop{ancestors_.size() - 1, goal, {Why::choice}};
    note_choice(has_code);
    if (indexed) ++state_.tally.weight;
    run_branch(start, rest, branches.emplace_back(std::move(code)), exits);
  };

  for (const PreparedClause* clause : clauses) {
    state_.undo(start);
    const std::size_t journal_length = journal_.size();
    const std::size_t exit_count = exits.size();
    std::optional<Instance> instance = enter(*clause, goal);
    if (!instance) continue;
    const Body& body = instance->body;
    const bool is_alone =
        branches.empty() &&
        (!body.has_inner_cut || context_.options.switched_off == SafetyCheck::cut_scope);
    const bool is_last = clause == clauses.back();
    if (!body.commits && is_alone && is_last) {
      append_goal(frame.code, std::move(instance->code));
      return push_goals(body.rest, frame);
    }
    if (!body.commits) {
      add_branch(std::move(instance->code), body.rest, indexed || body.has_inner_cut);
      if (journal_.is_kept() && exits.size() == exit_count && is_harmless(branches.back()))
        journal_.truncate(journal_length);
      continue;
    }

    std::vector<Commitment> ways = commit(body.guard, std::move(instance->code), body.rest);
    if (ways.empty()) journal_.truncate(journal_length);
    const bool is_certain = !ways.empty() && ways.back().is_certain();
    if (is_alone && ways.size() == 1 && (is_last || is_certain))
      return continue_after(std::move(ways[0]), body.rest, frame);
    const State::Delta entered = state_.changes_since(start);
    const Term failure = atoms::fail;
    for (Commitment& way : ways) {
      state_.undo(start);
      state_.apply(entered);
      if (way.delta) state_.apply(*way.delta);
      way.code.parts.push_back({Kind::cut});
      add_branch(std::move(way.code), way.delta ? std::span(body.rest) : std::span(&failure, 1),
                 true);
    }
    if (is_certain) break;
  }
  state_.undo(start);

  Goal selection{Kind::selection, indexed, std::vector<Goal>(branches.size())};
  selection.source = key_of(goal);
  auto exit = exits.begin();
  for (std::size_t i = 0; i < branches.size(); ++i) {
    exit = std::find_if(exit, exits.end(), [&](const Exit& e) { return e.code == &branches[i]; });
    if (exit == exits.end()) {
      exit = exits.begin();
    } else {
      exit->code = &selection.parts[i];
    }
    selection.parts[i] = std::move(branches[i]);
  }
  open_choice(std::move(selection), std::move(exits), start.variables, frame);
}

// call/1 of a body with a cut, as a predicate of that one clause.
void Unfolder::call_with_cut(Body body, Frame& frame) {
  const State::Mark start = state_.mark();
  if (body.commits) {
    const Term guard = conjunction_of(store_, body.guard);
    body.rest.insert(body.rest.begin(), store_.compound(atoms::arrow, {guard, atoms::truth}));
  }
  if (!body.has_inner_cut) return push_goals(body.rest, frame);
  Goal selection = Goal::of(Kind::selection, std::vector<Goal>(1));
  Exits exits;
  note_choice(true);
  run_branch(start, body.rest, selection.parts[0], exits);
  open_choice(std::move(selection), std::move(exits), start.variables, frame);
}

bool Unfolder::may_branch(Term goal, const Candidates& clauses, bool is_indexed) const {
  if (is_root(ancestors_.size() - 1)) return true;
  if (allowance_.rule == UnfoldRule::determinate) return false;
  if (allowance_.rule == UnfoldRule::eager) return clauses.size() <= max_branches * eager_factor;
  if (!is_most_general(goal)) return clauses.size() <= max_branches;
  if (context_.definitions.is_recursive(key_of(goal))) return false;
  return clauses.size() <= (is_indexed ? max_blind_branches : max_branches);
}

// At a pop mark: the call on top of the ancestor stack is complete.
void Unfolder::leave(Frame& frame) {
  const std::size_t index = ancestors_.size() - 1;
  const Ancestor& ancestor = ancestors_[index];
  if (ancestor.trial) return finish_trial(frame);
  if (is_root(index) && compute_entry(frame)) return;
  const std::size_t factor = allowance_.rule == UnfoldRule::eager ? eager_factor : 1;
  // The call would have had its arguments written out as well.
  const std::size_t free_size = factor * free_size_in_place + ancestor.goal.size();
  Tally tally = state_.tally - ancestor.tally;
  if (!is_root(index) &&
      (tally.weight > factor * max_weight_in_place || !context_.thrift.pays(tally, free_size))) {
    tally = {.gain = tally.gain};
    for (std::size_t i = ancestor.code_length; i < frame.code.parts.size(); ++i)
      tally = tally + measure(frame.code.parts[i]);
    state_.work += tally.size / 4;
    state_.tally = ancestor.tally + tally;
    const bool is_needed_in_place =
        tally.weight <= factor * max_weight_in_place ||
        (yields_structure(ancestor, frame) &&
         ++context_.large_copies[{canonical(store_, ancestor.goal).term}] <= max_large_copies);
    if (!is_needed_in_place || !context_.thrift.pays(tally, free_size)) {
      context_.remarks.add({Remark::Kind::unpaid, ancestor.goal}, ancestor.goal);
      return retreat({index, ancestor.goal}, frame);
    }
  }
  ancestors_.truncate(index);
}

// Whether the caller learns, however the call ends, what one of its fresh variables is.
bool Unfolder::yields_structure(const Ancestor& ancestor, const Frame& frame) {
  std::vector<Term> results = variables_of(ancestor.goal);
  const auto drop_unknown = [&] {
    std::erase_if(results, [&](Term result) {
      return state_.variable(result).is_seen() || state_.dereference(result).is_variable();
    });
  };
  if (frame.exits.empty()) drop_unknown();
  const State::Mark start = state_.mark();
  for (const Exit& exit : frame.exits) {
    state_.apply(exit.delta);
    drop_unknown();
    state_.undo(start);
  }
  return !results.empty();
}

}  // namespace burnish
