// Takes no term apart twice, and computes no value twice.
//
//     X = f(A, B), arg(2, X, C)              X = f(A, B), C = B
//     arg(1, T, A), p, arg(1, T, B)          arg(1, T, A), p, B = A
//     ( New is X * X -> p ; q )              New is X * X, p
//
// Bindings last, and no term that reaches this code is changed in place.
#include <algorithm>

#include "residual/expressions.hpp"
#include "residual/knowledge.hpp"
#include "residual/local.hpp"
#include "residual/scoped_map.hpp"
#include "term/traverse.hpp"
#include "unfold/control.hpp"

namespace burnish {
namespace {

using Kind = Goal::Kind;

// In one clause. Cyclic terms could be matched for ever.
constexpr std::size_t max_matches = 1000;
constexpr std::size_t max_arity_built = 64;
// Looking for a condition's failure at each level of a deep nest would take quadratic time.
constexpr int max_condition_depth = 6;

class TermReuser final : public ClauseWalk {
 public:
  using ClauseWalk::ClauseWalk;

 private:
  void enter(Goal& goal) override {
    while (goal.kind == Kind::if_then_else && settle_condition(goal))
      ++residual().local.tests_decided;
    if (is_unification(goal) ? match(goal) : goal.traits.builtin && reuse(goal))
      ++residual().local.calls_reused;
  }

  void leave(Goal& goal) override {
    if (is_unification(goal)) return note_equation(goal.term);
    if (goal.kind == Kind::if_then_else && is_unification(goal.parts[0]) &&
        goal.parts[2].traits.dead_end)
      return note_equation(goal.parts[0].term);
    if (const Term key = key_of_call(goal); key && known_.find(key) == nullptr)
      known_.set(key, goal.term);
  }

  void open_branch() override { known_.open(); }
  void close_branch() override { known_.close(); }

  // Takes the branch that must be taken, if there is one.
  bool settle_condition(Goal& goal) {
    Goal& condition = goal.parts[0];
    if (is_unification(condition) && match(condition)) ++residual().local.calls_reused;
    Goal taken;
    if (condition.is_fail()) {
      taken = std::move(goal.parts[2]);
    } else if (std::vector<Term> bound; succeeds_once(condition, bound, max_condition_depth)) {
      append_goal(taken, std::move(condition));
      append_goal(taken, std::move(goal.parts[1]));
    } else {
      return false;
    }
    goal = std::move(taken);
    return true;
  }

  // Or throws. `used` has the variables that are no longer fresh by then.
  bool succeeds_once(const Goal& goal, std::vector<Term>& used, int depth) const {
    if (depth == 0 || used.size() > max_expression_size) return false;
    if (goal.traits.dead_end) return goal.term.is("throw", 1);
    if (goal.kind == Kind::conjunction) {
      return std::ranges::all_of(
          goal.parts, [&](const Goal& part) { return succeeds_once(part, used, depth - 1); });
    }
    if (goal.kind == Kind::if_then_else) {
      std::vector<Term> in_else = used;
      note_used(goal.parts[0], used);
      const bool holds = succeeds_once(goal.parts[1], used, depth - 1) &&
                         succeeds_once(goal.parts[2], in_else, depth - 1);
      used.insert(used.end(), in_else.begin(), in_else.end());
      return holds;
    }
    const auto is_new = [&](Term term) {
      return is_fresh(term) && std::ranges::find(used, term) == used.end();
    };
    const bool holds = is_unification(goal) ? is_new(goal.term.arg(0)) || is_new(goal.term.arg(1))
                                            : is_evaluation(goal) && is_new(goal.term.arg(0));
    if (holds) note_used(goal, used);
    return holds;
  }

  static void note_used(const Goal& goal, std::vector<Term>& used) {
    for_each_goal(goal, [&](const Goal& part) {
      if (part.term)
        for_each_variable(part.term, [&](VariableId id) { used.push_back(Term::variable(id)); });
    });
  }

  Term value_of(Term term) const {
    const Term* value = term.is_variable() ? known_.find(term) : nullptr;
    return value == nullptr ? term : *value;
  }

  void note_equation(Term equation) {
    for (std::size_t side = 0; side < 2; ++side) {
      const Term variable = equation.arg(side);
      const Term value = value_of(equation.arg(1 - side));
      if (value_of(variable).is_variable() && !value.is_variable()) known_.set(variable, value);
    }
  }

  Goal equation(Term left, Term right) const {
    if (left == right) return Goal::truth();
    return {Kind::unify, store().compound(atoms::equals, {left, right})};
  }

  // Unifies a pattern with the arguments that the other side is known to have.
  bool match(Goal& goal) {
    if (goal.term.arg(0).is_variable() && goal.term.arg(1).is_variable()) return false;
    const Term left = value_of(goal.term.arg(0));
    const Term right = value_of(goal.term.arg(1));
    if (left.is_variable() || right.is_variable() || ++matches_ > max_matches) return false;
    goal = Goal::truth();
    if (left == right) return true;
    if (!same_functor(left, right)) goal = Goal::failure();
    for (std::size_t i = 0; !goal.is_fail() && i < left.arity(); ++i)
      goal.parts.push_back(equation(right.arg(i), left.arg(i)));
    return true;
  }

  // The inputs of a call that gives the same outputs each time. They stand in for the outputs.
  Term key_of_call(const Goal& goal) const {
    if (goal.kind != Kind::call || !goal.traits.builtin) return {};
    const Term call = goal.term;
    if (is_evaluation(goal) && is_repeatable(call.arg(1), *this))
      return store().compound(call.name(), {call.arg(1)});
    if (call.is("arg", 3) && call.arg(0).is_integer())
      return store().compound(call.name(), {call.arg(0), call.arg(1)});
    if (call.is("functor", 3)) return store().compound(call.name(), {call.arg(0)});
    return {};
  }

  bool reuse(Goal& goal) {
    if (goal.kind != Kind::call || goal.traits.dead_end) return false;
    const Term call = goal.term;
    if (call.is("functor", 3) && !has_well_typed_results(call)) return false;
    const Term key = key_of_call(goal);
    if (const Term* earlier = key ? known_.find(key) : nullptr) {
      goal = Goal::truth();
      for (std::size_t i = 0; i < call.arity(); ++i)
        goal.parts.push_back(equation(call.arg(i), earlier->arg(i)));
      return true;
    }
    std::optional<Goal> result = inspect(call);
    if (!result && call.is("=..", 2)) result = build(call);
    if (result) goal = std::move(*result);
    return result.has_value();
  }

  // GNU Prolog throws for others, also where the term is bound.
  bool has_well_typed_results(Term functor) const {
    const Term name = functor.arg(1);
    const Term arity = functor.arg(2);
    return name != arity && (is_fresh(name) || name.is_atom()) &&
           (is_fresh(arity) || (arity.is_small_integer() && arity.small_value() >= 0));
  }

  static bool is_ordinary_name(Term name) {
    return name.is_atom() && name != atoms::nil && !name.is(".", 0) && !name.is("dict", 0);
  }

  std::optional<Goal> inspect(Term call) const {
    const bool is_arg = call.is("arg", 3);
    if (!is_arg && !call.is("functor", 3) && !call.is("=..", 2)) return std::nullopt;
    const Term term = value_of(call.arg(is_arg ? 1 : 0));
    if (term.arity() == 0 || term.arity() > max_arity_built) return std::nullopt;
    if (is_arg) {
      if (!call.arg(0).is_small_integer() || call.arg(0).small_value() < 1) return std::nullopt;
      const auto index = static_cast<std::size_t>(call.arg(0).small_value() - 1);
      return index < term.arity() ? equation(call.arg(2), term.arg(index)) : Goal::failure();
    }
    // The targets check the list in ways of their own.
    if (call.is("=..", 2)) {
      Term tail = call.arg(1);
      while (tail.is_cons()) tail = tail.arg(1);
      if (tail != atoms::nil && !is_fresh(tail)) return std::nullopt;
      if (call.arg(1).is_cons() && !is_fresh(call.arg(1).arg(0)) && !call.arg(1).arg(0).is_atom())
        return std::nullopt;
      if (call.arg(1) == atoms::nil || call.arg(1).size() > max_arity_built) return std::nullopt;
      return equation(call.arg(1),
                      store().compound(atoms::cons, {term.name(), store().list(term.args())}));
    }

    return Goal::of(Kind::conjunction, {equation(call.arg(1), term.name()),
                                        equation(call.arg(2), store().integer(term.arity()))});
  }

  std::optional<Goal> build(Term call) const {
    std::vector<Term> parts;
    Term tail = value_of(call.arg(1));
    for (; tail.is_cons() && parts.size() < max_arity_built; tail = value_of(tail.arg(1)))
      parts.push_back(tail.arg(0));
    if (tail != atoms::nil || parts.size() < 2 || !is_fresh(call.arg(0)) ||
        !is_ordinary_name(value_of(parts[0])))
      return std::nullopt;
    return equation(call.arg(0),
                    store().compound(value_of(parts[0]).name(), std::span(parts).subspan(1)));
  }

  // The value of a variable, and the earlier call with a key.
  ScopedMap<Term> known_;
  std::size_t matches_ = 0;
};

}  // namespace

void reuse_known_terms(const ClauseContext& context) { TermReuser(context).run(); }

}  // namespace burnish
