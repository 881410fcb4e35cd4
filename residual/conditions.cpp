// Puts tests into the form that runs with the fewest choice points.
//
//     \+ ( \+ (arg(1, T, A), A > 0) ; \+ atom(X) )        arg(1, T, A), A > 0, atom(X)
//     ( \+ atom(X) -> p ; q )                             ( atom(X) -> q ; p )
//
// Both need a goal whose bindings nobody sees: it binds only new variables that are its own.
#include <algorithm>

#include "residual/local.hpp"
#include "term/traverse.hpp"
#include "unfold/control.hpp"

namespace burnish {
namespace {

using Kind = Goal::Kind;

Goal negation_of(Goal goal) {
  Goal negation{Kind::negation};
  negation.parts.push_back(std::move(goal));
  return negation;
}

bool is_negation(const Goal& goal) { return goal.kind == Kind::negation; }

// Tells whether a goal leaves every variable that the rest of its clause can see as it was.
class Inspection {
 public:
  Inspection(const Goal& goal, std::span<const std::size_t> totals) {
    for_each_goal(goal, [&](const Goal& part) {
      if (part.term) for_each_variable(part.term, [&](VariableId id) { ++unmentioned_[id]; });
    });
    std::erase_if(unmentioned_, [&](const auto& use) { return use.second != totals[use.first]; });
  }

  bool holds_of(const Goal& goal) {
    if (goal.kind == Kind::negation) return true;
    if (goal.kind == Kind::meta_call) return false;
    if (goal.kind != Kind::call && !is_unification(goal))
      return std::ranges::all_of(goal.parts, [&](const Goal& part) { return holds_of(part); });
    const bool holds = goal.traits.test || binds_only_new_variables(goal);
    for_each_variable(goal.term, [&](VariableId id) { unmentioned_.erase(id); });
    return holds;
  }

 private:
  bool is_new(Term term) const {
    return term.is_variable() && unmentioned_.contains(term.variable_id());
  }

  bool binds_only_new_variables(const Goal& goal) const {
    const Term term = goal.term;
    if (is_unification(goal)) return is_new(term.arg(0)) || is_new(term.arg(1));
    if (!goal.traits.builtin) return false;
    if (term.is(atoms::is, 2)) return is_new(term.arg(0));
    if (term.is("arg", 3)) return term.arg(0).is_integer() && is_new(term.arg(2));
    return term.is("functor", 3) && is_new(term.arg(1)) && is_new(term.arg(2));
  }

  std::unordered_map<VariableId, std::size_t> unmentioned_;
};

class ConditionSimplifier {
 public:
  ConditionSimplifier(const Rule& rule, std::size_t& count)
      : totals_(count_occurrences(rule)), count_(count) {}

  void visit(Goal& goal) {
    if (goal.kind == Kind::meta_call) return;
    for (Goal& part : goal.parts) visit(part);
    if (goal.kind == Kind::negation) simplify_negation(goal);
    if (goal.kind == Kind::if_then_else) simplify_conditional(goal);
  }

 private:
  bool only_inspects(const Goal& goal) const { return Inspection(goal, totals_).holds_of(goal); }
  bool negates_inspection(const Goal& goal) const {
    return is_negation(goal) && only_inspects(goal.parts[0]);
  }

  void simplify_negation(Goal& goal) {
    Goal& inner = goal.parts[0];
    const auto is_removable = [&](const Goal& part) { return negates_inspection(part); };
    Goal result;
    if (negates_inspection(inner)) {
      result = make_conditional(std::move(inner.parts[0]), Goal::truth(), Goal::failure());
    } else if (inner.kind == Kind::disjunction && !has_transparent_cut(inner) &&
               std::ranges::any_of(inner.parts, is_removable)) {
      for (Goal& part : inner.parts)
        simplify_negation(result.parts.emplace_back(negation_of(std::move(part))));
    } else if (inner.kind == Kind::conjunction && std::ranges::all_of(inner.parts, is_removable)) {
      result = Goal::failure();
      for (std::size_t i = inner.parts.size(); i-- > 0;) {
        result =
            make_conditional(std::move(inner.parts[i].parts[0]), Goal::truth(), std::move(result));
      }
    } else {
      return;
    }
    goal = std::move(result);
    ++count_;
  }

  void simplify_conditional(Goal& goal) {
    if (goal.parts[2].is_fail() || !negates_inspection(goal.parts[0])) return;
    Goal condition = std::move(goal.parts[0].parts[0]);
    goal.parts[0] = std::move(condition);
    std::swap(goal.parts[1], goal.parts[2]);
    ++count_;
  }

  std::vector<std::size_t> totals_;
  std::size_t& count_;
};

}  // namespace

void simplify_conditions(Residual& residual, Rule& rule) {
  bool has_negation = false;
  for_each_goal(rule.body, [&](const Goal& goal) { has_negation |= is_negation(goal); });
  if (!has_negation) return;
  ConditionSimplifier(rule, residual.local.negations_removed).visit(rule.body);
  simplify_control(rule.body);
}

}  // namespace burnish
