// Non-leftmost unfolding. A later goal that has only one way to go on may make its bindings, or
// fail, ahead of goals that are pure: these then have the same answers in the same order, less
// those that the later goal would have refused.
//
//     p(X) :- choose(X), q(X).     q(a).
//     p(a) :- choose(a).
//
// The later goal stays where it is, and finds its bindings made when its turn comes.
#include <algorithm>

#include "unfold/control.hpp"
#include "unfold/unfolder.hpp"

namespace burnish {
namespace {

constexpr std::size_t max_goals_jumped = 6;
constexpr std::size_t max_determinate_steps = 8;

}  // namespace

bool Unfolder::jump(Term goal, Frame& frame) {
  if (goal.is_ground() || allowance_.root_only) return false;
  SmallVector<Term> jumped{goal};
  for (auto next = frame.pending.rbegin(); next != frame.pending.rend(); ++next) {
    if (!*next) continue;
    if (jumped.size() > max_goals_jumped || has_transparent_cut(*next)) break;
    const State::Mark start = state_.mark();
    const Tally tally = state_.tally;
    Goal trial;
    const bool is_possible = bind_determinately(*next, trial);
    const Term bound = is_possible ? state_.resolve(goal) : goal;
    state_.undo(start);
    state_.tally = tally;
    if (is_possible &&
        (bound == goal || (bound.size() == goal.size() &&
                           canonical(store_, bound).term == canonical(store_, goal).term))) {
      jumped.push_back(*next);
      continue;
    }
    for (const Term over : jumped) {
      if (!has_properties(state_.resolve(over), state_, {.bind_ins = true})) return false;
    }
    ++context_.statistics.jumps;
    if (bind_determinately(*next, frame.code)) {
      frame.pending.push_back(goal);
    } else {
      fail(frame);
    }
    return true;
  }
  return false;
}

// Makes the unifications that every answer of the goal starts with. False if it has no answer.
bool Unfolder::bind_determinately(Term goal, Goal& code) {
  SmallVector<Term> pending{goal};
  for (std::size_t steps = 0; steps < max_determinate_steps && !pending.empty() && pending.back();
       ++steps) {
    const Term next = state_.resolve(pending.back());
    pending.pop_back();
    if (next == atoms::fail || next == atoms::falsity) return false;
    if (next.is(atoms::equals, 2)) {
      if (!state_.unify(next.arg(0), next.arg(1), code)) return false;
      continue;
    }
    const PreparedPredicate* predicate =
        is_control_construct(next) ? nullptr : context_.unfoldable(next);
    if (predicate == nullptr) break;
    const Candidates clauses = predicate->candidates(next);
    state_.work += clauses.size();
    if (clauses.size() != 1) return !clauses.empty();
    const PreparedClause& clause = *clauses.front();
    std::vector<Term> slots(clause.names.size());
    if (!state_.unify_head(clause.head, next, slots, clause.names, code)) return false;
    const std::vector<Term>& goals = clause.body.commits ? clause.body.guard : clause.body.rest;
    if (clause.body.commits || goals.size() > max_determinate_steps) pending.emplace_back();
    for (std::size_t i = std::min(goals.size(), max_determinate_steps); i-- > 0;) {
      pending.push_back(state_.instantiate(goals[i], slots, clause.names));
    }
  }
  return true;
}

// Whether the goal has no effect and no error, ends if loops are to be kept, and has `more` as
// well.
bool Unfolder::has_properties(Term goal, const VariableFacts& facts, Properties more) {
  if (context_.options.switched_off == SafetyCheck::purity) return true;
  more.sideff_free = more.error_free = true;
  more.termin = context_.options.keep_loops;
  return context_.definitions.has_properties(goal, facts, more);
}

// Failure moves left across the calls whose only use was their answers.
void Unfolder::fail(Frame& frame) {
  for (std::size_t i = frame.code.parts.size(); i-- > 0;) {
    Goal& emitted = frame.code.parts[i];
    if (emitted.kind == Goal::Kind::call && !emitted.traits.harmless) {
      const VersionId callee = context_.versions.find(emitted.term.name());
      emitted.traits.harmless =
          callee != no_version && !context_.versions[callee].pattern.answer &&
          has_properties(
              substitute(store_, context_.versions[callee].pattern.goal, emitted.term.args()),
              NoFacts(), {});
      if (emitted.traits.harmless) ++context_.statistics.jumps;
    }
    if (!is_harmless(emitted)) break;
  }
  frame.code.parts.push_back(Goal::failure());
  frame.failed = true;
}

}  // namespace burnish
