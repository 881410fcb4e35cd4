// Replaces calls of builtins by goals that the target compiles in line. Where those are not exact,
// the call stays for the cases that they do not cover.
//
//     memberchk(X, [a, b])        ( X = a -> true ; X = b )
//     must_be(atom, X)            ( atom(X) -> true ; must_be(atom, X) )
//     N =:= 0                     N == 0                        if N is an integer
#include <algorithm>
#include <array>

#include "residual/expressions.hpp"
#include "residual/knowledge.hpp"
#include "residual/local.hpp"
#include "term/traverse.hpp"
#include "unfold/control.hpp"

namespace burnish {
namespace {

using Kind = Goal::Kind;

constexpr std::size_t max_members = 8;
constexpr std::size_t max_arguments = 32;
// A clause must stay within what the targets' compilers take well.
constexpr std::size_t max_goals_for_gnu_clause = 150;
constexpr std::size_t max_goals_for_swi_clause = 1500;

class BuiltinExpander final : public ClauseWalk {
 public:
  explicit BuiltinExpander(const ClauseContext& context) : ClauseWalk(context) {
    for_each_goal(clause().body, [&](const Goal& goal) {
      ++goal_count_;
      if (!goal.traits.builtin) return;
      if (goal.term.is("arg", 3)) ++inspections_[goal.term.arg(1)];
      if (goal.term.is("functor", 3) || goal.term.is("=..", 2)) ++inspections_[goal.term.arg(0)];
    });
  }

 private:
  void enter(Goal& goal) override {
    if (goal.kind != Kind::call || !goal.traits.builtin || goal.traits.dead_end) return;
    const bool is_swi = store().dialect() == Dialect::swi;
    if (goal_count_ > (is_swi ? max_goals_for_swi_clause : max_goals_for_gnu_clause)) return;
    const Term call = goal.term;
    std::optional<Goal> cheaper;
    if (call.is("memberchk", 2)) cheaper = membership(call.arg(0), call.arg(1));
    if (call.is("functor", 3)) cheaper = skeleton(goal);
    if (is_swi) {
      if (call.is("is_of_type", 2)) cheaper = type_test(call.arg(0), call.arg(1));
      if (call.is("must_be", 2)) cheaper = or_else_error(type_test(call.arg(0), call.arg(1)), goal);
      if (call.is("nth0", 3) || call.is("nth1", 3)) cheaper = element(goal);
    }
    if (!cheaper) return;
    goal = std::move(*cheaper);
    for_each_goal(goal, [&](const Goal&) { ++goal_count_; });
    ++residual().local.builtins_cheapened;
  }

  Goal equation(Term left, Term right) const {
    return {Kind::unify, store().compound(atoms::equals, {left, right})};
  }

  Goal test(std::string_view name, std::initializer_list<Term> args) const {
    return test_goal(store().compound(name, args));
  }

  // `call` cannot succeed where `quick` fails, but it may throw.
  static std::optional<Goal> or_else_error(std::optional<Goal> quick, Goal call) {
    if (!quick) return std::nullopt;
    call.traits.dead_end = true;
    return make_conditional(std::move(*quick), Goal::truth(), std::move(call));
  }

  std::optional<Goal> membership(Term element, Term list) const {
    if (element.size() + list.size() > max_expression_size) return std::nullopt;
    const std::optional<std::vector<Term>> members = list_elements(list);
    if (!members || members->empty() || members->size() > max_members) return std::nullopt;
    Goal result = equation(element, members->back());
    for (std::size_t i = members->size() - 1; i-- > 0;)
      result = make_conditional(equation(element, (*members)[i]), Goal::truth(), std::move(result));
    return result;
  }

  // It pays where later goals can take the arguments from the pattern.
  std::optional<Goal> skeleton(const Goal& goal) {
    const Term term = goal.term.arg(0);
    const Term name = goal.term.arg(1);
    const Term arity = goal.term.arg(2);
    if (!term.is_variable() || inspections_[term] < 2 || !name.is_atom() || name == atoms::nil ||
        name.is(".", 0) || name.is("dict", 0) || !arity.is_small_integer() ||
        arity.small_value() < 1 || std::cmp_greater(arity.small_value(), max_arguments))
      return std::nullopt;
    std::vector<Term> args(static_cast<std::size_t>(arity.small_value()));
    for (Term& arg : args) arg = add_variable(clause());
    Goal match = equation(term, store().compound(name.name(), args));
    // SWI-Prolog throws for a compound without arguments.
    return store().dialect() == Dialect::swi ? or_else_error(std::move(match), goal) : match;
  }

  std::optional<Goal> type_test(Term type, Term value) const {
    static constexpr std::array same_name{"atom",    "atomic", "compound", "float",
                                          "integer", "nonvar", "number",   "var"};
    if (!type.is_atom() || !value.is_variable() || is_fresh(value)) return std::nullopt;
    const std::string_view name = type.name().text();
    if (std::ranges::find(same_name, name) != same_name.end()) return test(name, {value});
    if (name == "list") return test("is_list", {value});
    if (name == "boolean") {
      return make_conditional(test("==", {value, atoms::truth}), Goal::truth(),
                              test("==", {value, atoms::falsity}));
    }
    if (name != "nonneg" && name != "positive_integer") return std::nullopt;
    const Term lowest = store().integer(name == "nonneg" ? 0 : 1);
    return Goal::of(Kind::conjunction, {test("integer", {value}), test(">=", {value, lowest})});
  }

  //     nth1(I, [a, b], X)
  //     ( integer(I), I >= 0, arg(I, row(a, b), Y) -> X = Y ; nth1(I, [a, b], X) )
  std::optional<Goal> element(Goal goal) {
    const Term index = goal.term.arg(0);
    const Term list = goal.term.arg(1);
    if (!index.is_variable() || is_fresh(index) || list.size() > 2 * max_arguments + 1)
      return std::nullopt;
    const std::optional<std::vector<Term>> members = list_elements(list);
    if (!members || members->empty()) return std::nullopt;
    const bool is_from_zero = goal.term.is("nth0", 3);
    const Term position = is_from_zero ? add_variable(clause()) : index;
    const Term found = add_variable(clause());
    Goal lookup;
    lookup.parts.push_back(test("integer", {index}));
    lookup.parts.push_back(test(">=", {index, store().integer(0)}));
    if (is_from_zero) {
      const Term next = store().compound("+", {index, store().integer(1)});
      lookup.parts.push_back(builtin_goal(store().compound(atoms::is, {position, next})));
    }
    const Term row = store().compound(store().atom("row"), *members);
    lookup.parts.push_back(builtin_goal(store().compound("arg", {position, row, found})));
    goal.traits.builtin = false;  // so that it is left as it is
    Goal take = equation(goal.term.arg(2), found);
    return make_conditional(std::move(lookup), std::move(take), std::move(goal));
  }

  std::unordered_map<Term, std::size_t> inspections_;
  std::size_t goal_count_ = 0;
};

// SWI-Prolog has instructions for ==/2 and \==/2, but calls the other comparisons.
class TestCheapener final : public ClauseWalk {
 public:
  using ClauseWalk::ClauseWalk;

 private:
  void enter(Goal& goal) override {
    if (goal.kind != Kind::call || !goal.traits.builtin || goal.term.arity() != 2) return;
    const Term before = goal.term;
    const Term left = before.arg(0);
    const Term right = before.arg(1);
    if (before.is("=:=", 2) || before.is("=\\=", 2)) compare_integers(goal);
    if (before.is("\\=", 2) && (are_told_apart(left, right) || are_told_apart(right, left)))
      goal = test_goal(store().compound("\\==", {left, right}));
    if (goal.term != before) ++residual().local.builtins_cheapened;
  }

  bool are_told_apart(Term first, Term second) const {
    return implies(of_term(first), Facts::atomic) && implies(of_term(second), Facts::nonvar);
  }

  void compare_integers(Goal& goal) const {
    const auto is_integer = [&](Term term) { return implies(of_term(term), Facts::integer); };
    const bool is_equality = goal.term.is("=:=", 2);
    Term value = goal.term.arg(0);
    Term other = goal.term.arg(1);
    if (is_integer(value) && is_integer(other)) {
      goal = test_goal(store().compound(is_equality ? "==" : "\\==", {value, other}));
      return;
    }
    if (!is_integer(value)) std::swap(value, other);
    if (is_equality && value.is_small_integer() && type_of_value(other, *this) == Facts::integer)
      goal.term = store().compound(atoms::is, {value, other});
  }
};

}  // namespace

void expand_builtins(const ClauseContext& context) { BuiltinExpander(context).run(); }

void cheapen_tests(const ClauseContext& context) {
  if (context.residual.store.dialect() == Dialect::swi) TestCheapener(context).run();
}

}  // namespace burnish
