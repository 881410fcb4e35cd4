#include "unfold/control.hpp"

#include <algorithm>
#include <iterator>

namespace burnish {
namespace {

using Kind = Goal::Kind;

void replace_by_part(Goal& goal, std::size_t index) {
  Goal part = std::move(goal.parts[index]);
  goal = std::move(part);
}

bool opens_with_cut(const Goal& goal) {
  if (goal.kind != Kind::conjunction) return goal.kind == Kind::cut;
  const auto first =
      std::ranges::find_if(goal.parts, [](const Goal& g) { return g.kind != Kind::assign; });
  return first != goal.parts.end() && first->kind == Kind::cut;
}

bool is_harmless_within_scope(const Goal& goal) {
  if (goal.kind == Kind::call || goal.kind == Kind::meta_call) return goal.traits.harmless;
  return std::ranges::all_of(goal.parts, is_harmless_within_scope);
}

bool is_once(const Goal& goal) {
  return goal.kind == Kind::if_then_else && goal.parts[1].is_true() && goal.parts[2].is_fail();
}

// `( G -> true )` is G at the end of a conjunction that is about to be committed to.
void drop_final_once(Goal& conjunction) {
  while (!conjunction.parts.empty() && is_once(conjunction.parts.back()) &&
         !has_transparent_cut(conjunction.parts.back().parts[0])) {
    Goal inner = std::move(conjunction.parts.back().parts[0]);
    conjunction.parts.pop_back();
    append_goal(conjunction, std::move(inner));
  }
}

void simplify_conjunction(Goal& goal) {
  Goal flat;
  flat.parts.reserve(goal.parts.size());
  for (Goal& part : goal.parts) {
    if (part.kind == Kind::cut) drop_final_once(flat);
    append_goal(flat, std::move(part));
    if (!flat.parts.empty() && (flat.parts.back().is_fail() || flat.parts.back().traits.dead_end))
      break;
  }
  if (!flat.parts.empty() && flat.parts.back().is_fail()) {
    while (!flat.parts.empty() && is_harmless(flat.parts.back())) flat.parts.pop_back();
    flat.parts.push_back(Goal::failure());
  }
  goal.parts = std::move(flat.parts);
  if (goal.parts.size() == 1) replace_by_part(goal, 0);
}

void simplify_disjunction(Goal& goal) {
  std::vector<Goal> flat;
  for (Goal& part : goal.parts) {
    if (part.kind == Kind::disjunction) {
      std::ranges::move(part.parts, std::back_inserter(flat));
    } else {
      flat.push_back(std::move(part));
    }
  }
  goal.parts = std::move(flat);
  if (goal.parts.size() == 1) replace_by_part(goal, 0);
}

// The last clause has nothing after it to cut away.
void drop_needless_cuts(Goal& last_clause) {
  Goal clause = as_conjunction(std::move(last_clause));
  const auto open =
      std::ranges::find_if(clause.parts, [](const Goal& g) { return !is_semidet(g); });
  const auto kept =
      std::remove_if(clause.parts.begin(), open, [](const Goal& g) { return g.kind == Kind::cut; });
  clause.parts.erase(kept, open);
  simplify_conjunction(clause);
  last_clause = std::move(clause);
}

void simplify_selection(Goal& goal) {
  if (const auto last = std::ranges::find_if(goal.parts, opens_with_cut);
      last != goal.parts.end()) {
    goal.parts.erase(last + 1, goal.parts.end());
  }
  std::erase_if(goal.parts, [](const Goal& part) { return part.is_fail(); });
  while (!goal.parts.empty()) {
    drop_needless_cuts(goal.parts.back());
    if (!goal.parts.back().is_fail()) break;
    goal.parts.pop_back();
  }
  if (goal.parts.size() < 2) goal.term = Term();
  if (goal.term ||
      std::ranges::any_of(goal.parts, [](const Goal& g) { return has_transparent_cut(g); })) {
    return;
  }
  goal.kind = Kind::disjunction;
  simplify_disjunction(goal);
}

// Where only the first answer counts, `( G -> true )` is G, and what follows a certain answer is
// dead.
void simplify_committed(Goal& goal) {
  while (is_once(goal)) replace_by_part(goal, 0);
  if (goal.kind == Kind::conjunction) drop_final_once(goal);
  if (goal.kind != Kind::disjunction) return;
  if (const auto last = std::ranges::find_if(goal.parts, is_certain); last != goal.parts.end()) {
    goal.parts.erase(last + 1, goal.parts.end());
    if (goal.parts.size() == 1) replace_by_part(goal, 0);
  }
}

void simplify_negation(Goal& goal) {
  simplify_committed(goal.parts[0]);
  if (goal.parts[0].is_fail()) {
    goal = Goal::truth();
  } else if (is_certain(goal.parts[0])) {
    goal = Goal::failure();
  } else if (goal.parts[0].kind == Kind::negation && goal.parts[0].parts[0].traits.test &&
             goal.parts[0].parts[0].traits.semidet) {
    replace_by_part(goal, 0);
    replace_by_part(goal, 0);
  }
}

void simplify_conditional(Goal& goal) {
  Goal& condition = goal.parts[0];
  if (is_semidet(condition)) goal.kind = Kind::if_then_else;
  if (goal.kind == Kind::if_then_else) simplify_committed(condition);
  if (condition.is_fail()) return replace_by_part(goal, 2);
  const Traits& traits = condition.traits;
  if (traits.test && traits.harmless && traits.semidet && goal.parts[1].is_true() &&
      goal.parts[2].is_true())
    return replace_by_part(goal, 2);
  const bool is_plain =
      !has_transparent_cut(condition) && (goal.kind == Kind::soft_if || is_semidet(condition));
  if (is_plain && (goal.parts[2].is_fail() || is_certain(condition))) {
    goal.kind = Kind::conjunction;
    goal.parts.pop_back();
    return simplify_conjunction(goal);
  }
  if (goal.kind == Kind::soft_if || !goal.parts[1].is_fail()) return;
  Goal otherwise = std::move(goal.parts[2]);
  goal.kind = Kind::negation;
  goal.parts.resize(1);
  simplify_negation(goal);
  goal = as_conjunction(std::move(goal));
  goal.parts.push_back(std::move(otherwise));
  simplify_conjunction(goal);
}

bool is_semidet_clause(const Goal& clause, bool must_commit) {
  const std::span<const Goal> goals =
      clause.kind == Kind::conjunction ? std::span(clause.parts) : std::span(&clause, 1);
  for (std::size_t i = goals.size(); i-- > 0;) {
    if (goals[i].kind == Kind::cut) return true;
    if (!is_semidet(goals[i])) return false;
  }
  return !must_commit;
}

}  // namespace

bool is_harmless(const Goal& goal) {
  return is_harmless_within_scope(goal) && !has_transparent_cut(goal);
}

bool is_semidet(const Goal& goal) {
  switch (goal.kind) {
    case Kind::call:
    case Kind::meta_call:
      return goal.traits.semidet;
    case Kind::conjunction:
      return std::ranges::all_of(goal.parts, is_semidet);
    case Kind::disjunction:
      return goal.parts.empty();
    case Kind::if_then_else:
      return is_semidet(goal.parts[1]) && is_semidet(goal.parts[2]);
    case Kind::soft_if:
      return false;
    case Kind::selection:
      return std::ranges::all_of(goal.parts, [&](const Goal& clause) {
        return is_semidet_clause(clause, &clause != &goal.parts.back());
      });
    default:
      return true;
  }
}

bool is_certain(const Goal& goal) {
  if (goal.kind == Kind::conjunction) return std::ranges::all_of(goal.parts, is_certain);
  return goal.kind == Kind::assign;
}

bool cannot_fail(const Goal& goal) {
  switch (goal.kind) {
    case Kind::call:
      return goal.traits.not_fails;
    case Kind::conjunction:
      return std::ranges::all_of(goal.parts, cannot_fail);
    case Kind::if_then_else:
      return cannot_fail(goal.parts[1]) && cannot_fail(goal.parts[2]);
    default:
      return goal.kind == Kind::assign;
  }
}

void simplify_control(Goal& goal) {
  const std::uint32_t argument = goal.argument;
  for (Goal& part : goal.parts) simplify_control(part);
  switch (goal.kind) {
    case Kind::conjunction:
      simplify_conjunction(goal);
      break;
    case Kind::disjunction:
      simplify_disjunction(goal);
      break;
    case Kind::selection:
      simplify_selection(goal);
      break;
    case Kind::negation:
      simplify_negation(goal);
      break;
    case Kind::if_then_else:
    case Kind::soft_if:
      simplify_conditional(goal);
      break;
    default:
      break;
  }
  goal.argument = argument;
}

void append_goal(Goal& conjunction, Goal goal) {
  if (goal.kind == Kind::conjunction) {
    std::ranges::move(goal.parts, std::back_inserter(conjunction.parts));
  } else {
    conjunction.parts.push_back(std::move(goal));
  }
}

Goal as_conjunction(Goal goal) {
  Goal conjunction;
  append_goal(conjunction, std::move(goal));
  return conjunction;
}

Goal make_conditional(Goal condition, Goal then, Goal otherwise) {
  Goal goal{Kind::if_then_else};
  goal.parts.reserve(3);
  goal.parts.push_back(std::move(condition));
  goal.parts.push_back(std::move(then));
  goal.parts.push_back(std::move(otherwise));
  return goal;
}

}  // namespace burnish
