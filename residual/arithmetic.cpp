// Gives arithmetic the shape that runs fastest.
//
//     X is A * B, Y is X + C        Y is A * B + C             if C is a number
//     Y is A * B + 1                X is A * B, Y is X + 1     for SWI-Prolog
//
// SWI-Prolog has an instruction for `New is Variable + Constant`, and calls is/2 for all else.
//
// The targets evaluate operands in different orders, and so do GNU Prolog's two compilers. An
// expression therefore moves into or out of another only if no order could tell: either it is
// total, or all that might be evaluated ahead of it is. All evaluate a comparison's left side
// first.
#include <algorithm>

#include "residual/expressions.hpp"
#include "residual/knowledge.hpp"
#include "residual/local.hpp"
#include "term/traverse.hpp"
#include "unfold/control.hpp"

namespace burnish {
namespace {

using Kind = Goal::Kind;

constexpr std::size_t max_goals_passed = 8;
// SWI-Prolog's instruction takes any constant that fits a tagged word, on any machine.
constexpr std::int64_t max_increment = 1 << 23;

bool is_step(Term term) {
  return term.is_small_integer() && std::abs(term.small_value()) < max_increment;
}

// The other operand of `E + 1`, `1 + E` or `E - 1`, as an index.
std::optional<std::size_t> incremented(Term expression) {
  const bool is_sum = expression.is("+", 2);
  if ((is_sum || expression.is("-", 2)) && is_step(expression.arg(1))) return 0;
  if (is_sum && is_step(expression.arg(0))) return 1;
  return std::nullopt;
}

bool is_increment(Term expression) {
  const auto operand = incremented(expression);
  return operand && expression.arg(*operand).is_variable();
}

bool has_plain_operands(const Goal& goal) {
  return (is_evaluation(goal) || (is_comparison(goal) && is_plain_expression(goal.term.arg(0)))) &&
         is_plain_expression(goal.term.arg(1));
}

Term replaced(Store& store, Term term, Term old_part, Term new_part) {
  return rewrite(store, term, [&](Term part) -> Rewritten {
    return part == old_part ? Rewritten{new_part, false} : Rewritten{part, true};
  });
}

// The goal that runs first, and exactly once, when this one is called.
Goal& first_to_run(Goal& goal) {
  const bool opens = goal.kind == Kind::conjunction || goal.kind == Kind::if_then_else ||
                     goal.kind == Kind::soft_if || goal.kind == Kind::negation;
  return opens && !goal.parts.empty() ? first_to_run(goal.parts.front()) : goal;
}

class ArithmeticWalk : public ClauseWalk {
 public:
  using ClauseWalk::ClauseWalk;

 protected:
  bool is_safe(Term expression) const { return is_total(expression, *this, store().dialect()); }

  // Whether `part` is an operand within the goal, and all that may be evaluated before it is total.
  bool comes_first(Term part, const Goal& goal) const {
    if (is_evaluation(goal)) return comes_first(part, goal.term.arg(1));
    return comes_first(part, goal.term.arg(0)) ||
           (is_safe(goal.term.arg(0)) && comes_first(part, goal.term.arg(1)));
  }

 private:
  bool comes_first(Term part, Term expression) const {
    if (part == expression) return true;
    for (std::size_t i = 0; i < expression.arity(); ++i) {
      if (comes_first(part, expression.arg(i)))
        return expression.arity() == 1 || is_safe(expression.arg(1 - i));
    }
    return false;
  }
};

// Works from each reader of a value back to the goal that makes it.
class Joiner final : public ArithmeticWalk {
 public:
  explicit Joiner(const ClauseContext& context)
      : ArithmeticWalk(context), counts_(count_occurrences(context.clause)) {}

 private:
  struct Maker {
    Goal* goal;
    bool is_total;
  };

  void enter(Goal& goal) override {
    if (has_plain_operands(goal)) {
      while (join_into(goal)) ++residual().local.expressions_joined;
    }
    if (is_evaluation(goal) && is_fresh(goal.term.arg(0))) {
      if (makers_.size() == max_goals_passed) makers_.erase(makers_.begin());
      makers_.push_back({&goal, is_safe(goal.term.arg(1))});
    } else if (&first_to_run(goal) == &goal) {
      makers_.clear();
    }
  }

  // A maker in a branch is of no use after it, and one before a condition of none in the else
  // branch.
  void close_branch() override { makers_.clear(); }

  // `makers_` are the evaluations that run just before the reader, with nothing else between.
  bool join_into(Goal& reader) {
    bool passes_only_totals = true;
    for (std::size_t i = makers_.size(); i-- > 0;) {
      const auto [maker, is_total] = makers_[i];
      const Term value = maker->term.arg(0);
      if (pays(*maker, reader) &&
          (is_total || (passes_only_totals && comes_first(value, reader)))) {
        reader.term = replaced(store(), reader.term, value, maker->term.arg(1));
        reader.traits.harmless = reader.traits.harmless && is_total;
        *maker = Goal::truth();
        makers_.erase(makers_.begin() + static_cast<std::ptrdiff_t>(i));
        return true;
      }
      passes_only_totals = passes_only_totals && is_total;
    }
    return false;
  }

  bool pays(const Goal& maker, const Goal& reader) const {
    const Term value = maker.term.arg(0);
    const Term expression = maker.term.arg(1);
    if (counts_[value.variable_id()] != 2 || !is_plain_expression(expression) ||
        expression.size() + reader.term.size() > max_expression_size)
      return false;
    if (!occurs_in(value, is_evaluation(reader) ? reader.term.arg(1) : reader.term)) return false;
    return store().dialect() != Dialect::swi ||
           !(is_increment(expression) ||
             (is_evaluation(reader) && is_increment(reader.term.arg(1))));
  }

  std::vector<std::size_t> counts_;
  std::vector<Maker> makers_;
};

class Splitter final : public ArithmeticWalk {
 public:
  using ArithmeticWalk::ArithmeticWalk;

 private:
  void enter(Goal& goal) override {
    if (!has_plain_operands(goal)) return;
    const Term left = goal.term.arg(0);
    const Term right = goal.term.arg(1);
    if (is_evaluation(goal)) {
      if (const auto operand = incremented(right); operand && right.arg(*operand).is_compound())
        return evaluate_ahead(goal, right.arg(*operand));
      if (is_increment(right) && !is_fresh(left)) return evaluate_then_unify(goal);
      if (is_increment(right)) return;
    }
    Term found;
    for_each_subterm(is_evaluation(goal) ? right : goal.term, [&](Term part) {
      if (!found && is_increment(part) && can_go_ahead(part, goal)) found = part;
      return !found;
    });
    if (found) evaluate_ahead(goal, found);
  }

  bool can_go_ahead(Term part, const Goal& goal) const {
    if (is_safe(part)) return true;
    // Two of them that are not repeatable are two evaluations.
    std::size_t count = 0;
    for_each_subterm(goal.term, [&](Term other) {
      if (other == part) ++count;
      return true;
    });
    return count == 1 && comes_first(part, goal);
  }

  Goal evaluation(Term value, Term expression) {
    ++residual().local.increments_split;
    return builtin_goal(store().compound(atoms::is, {value, expression}));
  }

  void evaluate_ahead(Goal& goal, Term part) {
    const Term value = add_variable(clause());
    Goal rest = goal;
    for (std::size_t i = is_evaluation(goal) ? 1 : 0; i < 2; ++i) {
      rest.term =
          replace_argument(store(), rest.term, i, replaced(store(), rest.term.arg(i), part, value));
    }
    goal = Goal::of(Kind::conjunction, {evaluation(value, part), std::move(rest)});
  }

  void evaluate_then_unify(Goal& goal) {
    const Term value = add_variable(clause());
    const Term equation = store().compound(atoms::equals, {goal.term.arg(0), value});
    goal =
        Goal::of(Kind::conjunction, {evaluation(value, goal.term.arg(1)), {Kind::unify, equation}});
  }
};

bool evaluates(const Rule& clause) {
  bool found = false;
  for_each_goal(clause.body, [&](const Goal& goal) {
    found = found || is_evaluation(goal) || is_comparison(goal);
  });
  return found;
}

}  // namespace

void join_arithmetic(const ClauseContext& context) {
  if (!evaluates(context.clause)) return;
  Joiner(context).run();
  simplify_control(context.clause.body);
}

void split_off_increments(const ClauseContext& context) {
  if (context.residual.store.dialect() != Dialect::swi || !evaluates(context.clause)) return;
  Splitter(context).run();
  simplify_control(context.clause.body);
}

}  // namespace burnish
