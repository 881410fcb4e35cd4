// Removes the unifications that only give a name to a term.
//
//     ( X > 0 -> A is X * 2, J = A ; J = 0 ), Out = J
//     ( X > 0 -> Out is X * 2 ; Out = 0 )
#include <algorithm>

#include "residual/local.hpp"
#include "residual/passes.hpp"
#include "term/traverse.hpp"
#include "term/unify.hpp"
#include "unfold/control.hpp"

namespace burnish {
namespace {

using Kind = Goal::Kind;
using Counts = std::unordered_map<VariableId, std::size_t>;

constexpr int max_rounds = 5;
constexpr std::size_t max_hoisting_distance = 200;
constexpr std::size_t small_result = 16;

template <class Visit>
void for_each_mention(const Goal& goal, const Visit& visit) {
  for_each_goal(goal, [&](const Goal& part) {
    if (part.term) for_each_variable(part.term, visit);
  });
}

bool mentions(const Goal& goal, Term variable) {
  return (goal.term && occurs_in(variable, goal.term)) ||
         std::ranges::any_of(goal.parts,
                             [&](const Goal& part) { return mentions(part, variable); });
}

bool has_choice(const Goal& goal) {
  return !goal.parts.empty() &&
         (goal.kind != Kind::conjunction || std::ranges::any_of(goal.parts, has_choice));
}

// Gives each alternative of a choice its own copy of the variables that occur in that choice alone.
class BranchSeparator {
 public:
  BranchSeparator(Store& store, Rule& rule)
      : store_(store), rule_(rule), totals_(rule.variable_count) {
    for_each_variable(rule.head, [&](VariableId id) { ++totals_[id]; });
    for_each_mention(rule.body, [&](VariableId id) { ++totals_[id]; });
  }

  void separate(Goal& goal) {
    const bool is_conditional = goal.kind == Kind::if_then_else || goal.kind == Kind::soft_if;
    if (is_conditional || goal.kind == Kind::disjunction || goal.kind == Kind::selection) {
      Counts within;
      for (const Goal& part : goal.parts)
        for_each_mention(part, [&](VariableId id) { ++within[id]; });
      std::erase_if(within,
                    [&](const auto& count) { return count.second != totals_[count.first]; });
      for (std::size_t i = is_conditional ? 2 : 1; i < goal.parts.size(); ++i)
        rename(goal.parts[i], within);
    }
    for (Goal& part : goal.parts) separate(part);
  }

 private:
  void rename(Goal& branch, const Counts& local) {
    Counts here;
    for_each_mention(branch, [&](VariableId id) {
      if (local.contains(id)) ++here[id];
    });
    std::erase_if(here, [&](const auto& count) { return count.second == totals_[count.first]; });
    if (here.empty()) return;
    std::unordered_map<VariableId, Term> copies;
    map_terms(branch, [&](Term term) {
      return map_variables(store_, term, [&](VariableId id) {
        if (!here.contains(id)) return Term::variable(id);
        const auto [copy, added] = copies.try_emplace(id);
        if (added) {
          copy->second = add_variable(rule_, rule_.variable_names[id]);
          totals_.push_back(here.at(id));
          totals_[id] -= here.at(id);
        }
        return copy->second;
      });
    });
  }

  Store& store_;
  Rule& rule_;
  std::vector<std::size_t> totals_;
};

// One walk from left to right. A variable that nothing has mentioned yet is fresh.
class Simplifier final : public VariableFacts {
 public:
  Simplifier(Residual& residual, Rule& rule)
      : residual_(residual), store_(residual.store), rule_(rule), uses_(rule.variable_count) {
    for_each_variable(rule.head, [&](VariableId id) { uses_[id].is_mentioned = true; });
    measure(rule.body);
    position_ = 0;
  }

  bool run() {
    visit(rule_.body, SIZE_MAX);
    return has_changed_;
  }

  Facts of(VariableId variable) const override {
    return uses_[variable].is_mentioned ? Facts::none : Facts::fresh;
  }

 private:
  struct Use {
    std::size_t count = 0;
    std::size_t last = 0;  // the position of its last mention
    bool is_mentioned = false;
  };

  void measure(const Goal& goal) {
    const std::size_t position = position_++;
    ends_.emplace_back();
    if (goal.term && goal.kind != Kind::selection) {
      for_each_variable(goal.term, [&](VariableId id) {
        ++uses_[id].count;
        uses_[id].last = position;
      });
    }
    for (const Goal& part : goal.parts) measure(part);
    ends_[position] = position_;
  }

  // The goals before `scope_end` run only after this one has succeeded.
  void visit(Goal& goal, std::size_t scope_end) {
    const std::size_t position = position_++;
    if (goal.term) goal.term = bindings_.resolve(store_, goal.term);
    if (is_unification(goal)) return simplify(goal, scope_end);
    if (goal.kind == Kind::call && goal.traits.builtin) {
      evaluate_builtin(residual_, goal, *this);
      has_changed_ = has_changed_ || goal.kind != Kind::call;
      if (is_unification(goal)) return simplify(goal, scope_end);
    }
    if (goal.term && goal.kind != Kind::selection) mention(goal.term);
    const bool is_conditional = goal.kind == Kind::if_then_else || goal.kind == Kind::soft_if;
    for (std::size_t i = 0; i < goal.parts.size(); ++i) {
      std::size_t end = ends_[position_];
      if (is_conditional && i == 0) end = ends_[end];
      if (goal.kind == Kind::conjunction) end = std::max(scope_end, ends_[position]);
      visit(goal.parts[i], end);
    }
  }

  void simplify(Goal& goal, std::size_t scope_end) {
    const Term left = goal.term.arg(0);
    const Term right = goal.term.arg(1);
    if (left == right || eliminate(left, right, scope_end) || eliminate(right, left, scope_end)) {
      goal = Goal::truth();
      has_changed_ = true;
      return;
    }
    mention(goal.term);
    if (left.is_variable()) return;
    Substitution unifier;
    const Unified unified = unifier.unify(left, right);
    if (unified == Unified::cyclic) return;
    has_changed_ = true;
    goal = unified == Unified::yes ? Goal::truth() : Goal::failure();
    for (const Term variable : unifier.bound()) {
      goal.parts.push_back(
          {Kind::unify,
           store_.compound(atoms::equals, {variable, unifier.resolve(store_, variable)})});
    }
  }

  bool eliminate(Term variable, Term value, std::size_t scope_end) {
    if (!variable.is_variable()) return false;
    const Use& use = uses_[variable.variable_id()];
    if (use.is_mentioned || use.last >= scope_end || (value.is_compound() && use.count > 2) ||
        occurs_in(variable, value)) {
      return false;
    }
    bindings_.bind(variable, value);
    mention(value);
    if (value.is_variable() && !rule_.variable_names[value.variable_id()]) {
      rule_.variable_names[value.variable_id()] = rule_.variable_names[variable.variable_id()];
    }
    return true;
  }

  void mention(Term term) {
    for_each_variable(term, [&](VariableId id) { uses_[id].is_mentioned = true; });
  }

  Residual& residual_;
  Store& store_;
  Rule& rule_;
  std::vector<Use> uses_;
  std::vector<std::size_t> ends_;  // by position: the position after the goal and its parts
  std::size_t position_ = 0;
  Substitution bindings_;
  bool has_changed_ = false;
};

}  // namespace

// An early assignment keeps a last call last, and may end up in the head. It stays behind a cut, so
// that a guard that fails has built nothing.
void hoist_assignments(Goal& goal) {
  for (Goal& part : goal.parts) hoist_assignments(part);
  if (goal.kind != Kind::conjunction) return;
  const auto first_call = std::ranges::find_if_not(goal.parts, is_unification);
  auto floor = first_call;
  for (auto next = first_call; next != goal.parts.end(); ++next) {
    if (next->kind == Kind::cut) floor = next + 1;
    if (next->kind != Kind::assign || !next->term.arg(0).is_variable()) continue;
    auto place = next;
    while (place != floor && next - place < static_cast<std::ptrdiff_t>(max_hoisting_distance) &&
           !mentions(*(place - 1), next->term.arg(0))) {
      --place;
    }
    std::rotate(place, next, next + 1);
    if (place == floor) ++floor;
  }
}

//     X is A + 1, X = R        R is A + 1        if X occurs nowhere else
void evaluate_into_results(Store& store, Rule& rule) {
  std::vector<std::size_t> counts;
  for_each_goal(rule.body, [&](Goal& goal) {
    for (std::size_t i = 1; goal.kind == Kind::conjunction && i < goal.parts.size(); ++i) {
      Goal& evaluation = goal.parts[i - 1];
      if (evaluation.kind != Kind::call || !evaluation.term.is(atoms::is, 2) ||
          !is_unification(goal.parts[i]))
        continue;
      if (counts.empty()) counts = count_occurrences(rule);
      const Term value = evaluation.term.arg(0);
      const Term equation = goal.parts[i].term;
      const Term result = equation.arg(equation.arg(0) == value ? 1 : 0);
      if (!value.is_variable() || !result.is_variable() || counts[value.variable_id()] != 2 ||
          std::ranges::count(equation.args(), value) != 1) {
        continue;
      }
      evaluation.term = replace_argument(store, evaluation.term, 0, result);
      goal.parts[i] = Goal::truth();
    }
  });
}

void simplify_unifications(Residual& residual, Rule& rule) {
  rule.variable_names.resize(rule.variable_count);
  for (int round = 0; round < max_rounds; ++round) {
    simplify_control(rule.body);
    hoist_assignments(rule.body);
    if (has_choice(rule.body)) BranchSeparator(residual.store, rule).separate(rule.body);
    if (!Simplifier(residual, rule).run()) break;
  }
  evaluate_into_results(residual.store, rule);
  simplify_control(rule.body);
  renumber(residual.store, rule);
}

void evaluate_builtin(Residual& residual, Goal& call, const VariableFacts& facts) {
  Store& store = residual.store;
  const Term goal = call.term;
  const EvaluationContext context{store, facts, goal.variable_limit(), small_result, 1};
  const std::optional<Answers> answers = residual.assertions.evaluate(goal, context);
  if (!answers || (!answers->empty() && answers->front().variable_limit() > goal.variable_limit()))
    return;
  if (answers->empty()) {
    call = {Kind::disjunction, Term(), {}, call.argument};
  } else if (answers->front() == goal) {
    call = {Kind::conjunction, Term(), {}, call.argument};
  } else {
    call = {
        Kind::unify, store.compound(atoms::equals, {goal, answers->front()}), {}, call.argument};
  }
}

bool fold_unifications_into_head(Store& store, Rule& clause) {
  Goal body = as_conjunction(std::move(clause.body));
  const auto first_call = std::ranges::find_if_not(body.parts, is_unification);
  Substitution bindings;
  bool can_match = true;
  const auto folded = std::remove_if(body.parts.begin(), first_call, [&](const Goal& goal) {
    const Unified unified = bindings.unify(goal.term.arg(0), goal.term.arg(1));
    can_match = can_match && unified != Unified::no;
    return unified == Unified::yes;
  });
  body.parts.erase(folded, first_call);
  for (const Term variable : bindings.bound()) {
    const Term value = bindings.dereference(variable);
    if (value.is_variable() && !clause.variable_names[value.variable_id()]) {
      clause.variable_names[value.variable_id()] = clause.variable_names[variable.variable_id()];
    }
  }
  clause.head = bindings.resolve(store, clause.head);
  map_terms(body, [&](Term term) { return bindings.resolve(store, term); });
  simplify_control(body);
  clause.body = std::move(body);
  return can_match && !clause.body.is_fail();
}

}  // namespace burnish
