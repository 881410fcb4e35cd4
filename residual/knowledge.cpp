#include "residual/knowledge.hpp"

#include <algorithm>
#include <map>

#include "residual/expressions.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

using Kind = Goal::Kind;

}  // namespace

ClauseWalk::ClauseWalk(const ClauseContext& context)
    : residual_(context.residual),
      types_(context.types),
      clause_(context.clause),
      facts_(clause_.variable_count, Facts::fresh) {
  trail_.reserve(2 * facts_.size());
  mention(clause_.head);
  const std::span<const Facts> given = types_.at_call(context.procedure.name);
  for (std::size_t i = 0; i < given.size(); ++i) learn(clause_.head.arg(i), given[i]);
}

Facts ClauseWalk::of_term(Term term) const {
  if (term.is_variable()) return of(term.variable_id());
  // Looking into every large term again at each goal would take quadratic time.
  if (term.size() > max_expression_size)
    return term.is_ground() ? Facts::compound | Facts::ground : Facts::compound;
  return facts_of(term, *this, store().dialect() != Dialect::swi);
}

void ClauseWalk::set(VariableId variable, Facts facts) {
  if (variable >= facts_.size()) facts_.resize(variable + 1, Facts::fresh);
  if (facts_[variable] != facts)
    trail_.emplace_back(variable, std::exchange(facts_[variable], facts));
}

void ClauseWalk::learn(Term term, Facts facts) {
  const auto add = [&](VariableId id, Facts more) { set(id, lasting(of(id) | more)); };
  if (term.is_variable()) return add(term.variable_id(), facts);
  if (implies(facts, Facts::ground))
    for_each_variable(term, [&](VariableId id) { add(id, Facts::ground); });
}

void ClauseWalk::mention(Term term) {
  for_each_variable(term, [&](VariableId id) { set(id, lasting(of(id))); });
}

ClauseWalk::Changes ClauseWalk::undo(std::size_t mark) {
  Changes changes;
  for (const auto& [variable, old] : std::span(trail_).subspan(mark))
    changes.emplace_back(variable, facts_[variable]);
  std::ranges::sort(changes);
  changes.erase(std::unique(changes.begin(), changes.end()), changes.end());
  for (; trail_.size() > mark; trail_.pop_back())
    facts_[trail_.back().first] = trail_.back().second;
  return changes;
}

bool ClauseWalk::walk(Goal& goal) {
  enter(goal);
  bool may_succeed = !goal.traits.dead_end;
  switch (goal.kind) {
    case Kind::cut:
      break;
    case Kind::conjunction:
      for (Goal& part : goal.parts) may_succeed = walk(part) && may_succeed;
      break;
    case Kind::unify:
    case Kind::assign:
      mention(goal.term);
      learn(goal.term.arg(0), of_term(goal.term.arg(1)));
      learn(goal.term.arg(1), of_term(goal.term.arg(0)));
      break;
    case Kind::call:
      learn_from_call(goal);
      break;
    case Kind::meta_call:
      mention(goal.term);
      break;
    default:
      may_succeed = walk_choice(goal);
  }
  leave(goal);
  return may_succeed;
}

bool ClauseWalk::walk_choice(Goal& goal) {
  struct Joined {
    Facts facts;
    std::size_t exits;
  };
  std::map<VariableId, Joined> joined;
  std::size_t exits = 0;
  const bool is_conditional = goal.kind == Kind::if_then_else || goal.kind == Kind::soft_if;
  for (std::size_t i = 0; i < goal.parts.size(); ++i) {
    const std::size_t mark = trail_.size();
    open_branch();
    if (is_conditional && i == 2) after_failure_of(goal.parts[0]);
    bool may_succeed = walk(goal.parts[i]);
    if (is_conditional && i == 0) may_succeed = walk(goal.parts[++i]) && may_succeed;
    close_branch();
    const Changes changes = undo(mark);
    if (!may_succeed || goal.kind == Kind::negation) continue;
    ++exits;
    for (const auto& [variable, facts] : changes) {
      Joined& common = joined.try_emplace(variable, Joined{facts, 0}).first->second;
      common = {common.facts & facts, common.exits + 1};
    }
  }
  for (const auto& [variable, common] : joined)
    set(variable, common.exits == exits ? common.facts : common.facts & of(variable));
  return exits > 0 || goal.kind == Kind::negation;
}

void ClauseWalk::learn_from_call(const Goal& goal) {
  mention(goal.term);
  if (const Procedure* callee = residual_.callee(goal)) {
    const std::span<const Facts> success = types_.at_success(callee->name);
    for (std::size_t i = 0; i < success.size(); ++i) learn(goal.term.arg(i), success[i]);
  } else if (is_evaluation(goal)) {
    learn(goal.term.arg(0), type_of_value(goal.term.arg(1), *this));
    learn(goal.term.arg(1), Facts::nonvar);
  } else if (goal.traits.builtin) {
    for (const auto& [term, facts] : residual_.assertions.success(goal.term, *this).facts)
      learn(term, facts);
  }
}

}  // namespace burnish
