// Rewrites the goals that are right as Prolog, but that a compiler gets wrong or refuses.
#include <algorithm>
#include <array>

#include "residual/passes.hpp"
#include "term/traverse.hpp"
#include "term/unify.hpp"
#include "unfold/control.hpp"

namespace burnish {
namespace {

using Kind = Goal::Kind;

bool is_arithmetic(Term goal) {
  static constexpr std::array names{"is", "<", ">", "=<", ">=", "=:=", "=\\="};
  return goal.arity() == 2 && std::ranges::find(names, goal.name().text()) != names.end();
}

bool is_common_function(Term term) {
  static constexpr std::array constants{"pi",          "e",      "epsilon", "max_integer",
                                        "min_integer", "random", "cputime"};
  static constexpr std::array unary{
      "-",   "+",   "\\",    "abs",     "sign",     "sqrt",  "sin",   "cos",     "tan",    "atan",
      "exp", "log", "float", "integer", "truncate", "round", "floor", "ceiling", "random", "msb"};
  static constexpr std::array binary{"+",   "-",   "*",   "/",   "//",   "mod", "rem",
                                     "div", "min", "max", "**",  "^",    ">>",  "<<",
                                     "/\\", "\\/", "xor", "gcd", "atan2"};
  const auto is_in = [&](const auto& names) {
    return std::ranges::find(names, term.name().text()) != names.end();
  };
  if (term.is_atom()) return is_in(constants);
  return term.arity() == 1 ? is_in(unary) : term.arity() == 2 && is_in(binary);
}

bool compares_by_order(Term goal) {
  static constexpr std::array names{"@<", "@>", "@=<", "@>="};
  return goal.is("compare", 3) ||
         (goal.arity() == 2 && std::ranges::find(names, goal.name().text()) != names.end());
}

// In GNU Prolog a variable changes its place in the standard order when it first enters a term.
// Unfolding takes variables out of their terms, so those that are compared go into one again.
void fix_order_of_variables(Store& store, Rule& clause) {
  std::vector<bool> is_in_term(clause.variable_count);
  for (const Term arg : clause.head.args()) {
    if (arg.is_compound()) for_each_variable(arg, [&](VariableId id) { is_in_term[id] = true; });
  }
  for_each_goal(clause.body, [&](Goal& goal) {
    if (goal.kind != Kind::call || !compares_by_order(goal.term)) return;
    const std::span<const Term> operands = goal.term.args().last(2);
    const auto has_its_place = [&](Term variable) { return is_in_term[variable.variable_id()]; };
    if (!std::ranges::all_of(operands, &Term::is_variable) ||
        std::ranges::all_of(operands, has_its_place))
      return;
    for (std::size_t i = goal.term.arity() - 2; i < goal.term.arity(); ++i)
      goal.term =
          replace_argument(store, goal.term, i, store.compound(atoms::minus, {goal.term.arg(i)}));
  });
}

class Shield {
 public:
  Shield(Store& store, Rule& clause)
      : store_(store), clause_(clause), is_mentioned_(clause.variable_count) {}

  void run() {
    mention(clause_.head);
    clause_.body = as_conjunction(std::move(clause_.body));
    // SWI-Prolog 9.0 moves leading unifications of arguments into the head, and goes wrong if one
    // argument is in the value of another. The only ones left here are those that make a cyclic
    // term.
    for (Goal& goal : clause_.body.parts) {
      if (!is_unification(goal)) break;
      if (std::ranges::count(clause_.head.args(), goal.term.arg(0)) > 0)
        goal = Goal::call(store_.compound(atoms::call, {goal.term}));
    }
    visit(clause_.body);
    simplify_control(clause_.body);
  }

 private:
  // Where arithmetic is compiled, an expression that is sure to throw makes the whole clause an
  // error.
  bool may_be_refused(Term expression) const {
    bool refused = false;
    for_each_subterm(expression, [&](Term part) {
      refused = refused || (part.is_variable() ? !is_mentioned_[part.variable_id()]
                                               : !part.is_number() && (!part.is_callable() ||
                                                                       !is_common_function(part)));
      return !refused;
    });
    return refused;
  }

  void visit(Goal& goal) {
    if (goal.kind == Kind::meta_call) return mention(goal.term);
    for (Goal& part : goal.parts) visit(part);
    if (!goal.term) return;
    Goal hidden;
    const Term original = goal.term;
    if (goal.kind == Kind::call && is_arithmetic(original)) {
      for (std::size_t i = original.name() == atoms::is ? 1 : 0; i < 2; ++i) {
        if (!may_be_refused(original.arg(i))) continue;
        const Term value = add_variable(clause_, store_.atom("Expression"));
        hidden.parts.push_back(
            {Kind::unify, store_.compound(atoms::equals, {value, original.arg(i)})});
        goal.term = replace_argument(store_, goal.term, i, value);
      }
    }
    mention(original);
    if (hidden.is_true()) return;
    hidden.parts.push_back(std::move(goal));
    goal = std::move(hidden);
  }

  void mention(Term term) {
    for_each_variable(term, [&](VariableId id) { is_mentioned_[id] = true; });
  }

  Store& store_;
  Rule& clause_;
  std::vector<bool> is_mentioned_;
};

// SWI-Prolog 9.0 makes two variables of one that a branch has left untouched, if a last call gets
// it twice. Unifying it with another variable first gives it a place of its own.
class LastCallShield {
 public:
  LastCallShield(Store& store, Rule& clause)
      : store_(store), clause_(clause), origins_(clause.variable_count) {}

  void run() {
    introduce(clause_.head);
    visit(clause_.body, true);
  }

 private:
  enum class Origin : std::uint8_t { none, this_path, another_branch };

  void visit(Goal& goal, bool is_last) {
    if (goal.term) {
      const Term term = goal.term;
      if (is_last && goal.kind == Kind::call) separate_arguments(goal);
      return introduce(term);
    }
    const std::size_t mark = introduced_.size();
    const bool is_conditional = goal.kind == Kind::if_then_else || goal.kind == Kind::soft_if;
    for (std::size_t i = 0; i < goal.parts.size(); ++i) {
      const bool goes_on =
          goal.kind == Kind::conjunction ? i + 1 < goal.parts.size() : is_conditional && i == 0;
      visit(goal.parts[i], is_last && !goes_on && goal.kind != Kind::negation);
      if (goes_on || goal.kind == Kind::conjunction) continue;
      for (; introduced_.size() > mark; introduced_.pop_back())
        origins_[introduced_.back()] = Origin::another_branch;
    }
  }

  void introduce(Term term) {
    for_each_variable(term, [&](VariableId id) {
      if (origins_[id] != Origin::none) return;
      origins_[id] = Origin::this_path;
      introduced_.push_back(id);
    });
  }

  void separate_arguments(Goal& call) {
    std::vector<Term> args(call.term.args().begin(), call.term.args().end());
    std::unordered_set<Term> passed;
    Goal body;
    for (Term& arg : args) {
      if (!arg.is_variable() || origins_[arg.variable_id()] != Origin::another_branch ||
          passed.insert(arg).second)
        continue;
      const Term alias = add_variable(clause_);
      body.parts.push_back(
          {Kind::unify, store_.compound(atoms::equals, {alias, std::exchange(arg, alias)})});
    }
    if (body.is_true()) return;
    call.term = store_.compound(call.term.name(), args);
    body.parts.push_back(std::move(call));
    call = std::move(body);
  }

  Store& store_;
  Rule& clause_;
  std::vector<Origin> origins_;  // where each variable is first mentioned
  std::vector<VariableId> introduced_;
};

}  // namespace

void shield_from_compiler(Store& store, Rule& clause) {
  if (store.dialect() == Dialect::swi) LastCallShield(store, clause).run();
  if (store.dialect() != Dialect::gnu) Shield(store, clause).run();
  if (store.dialect() == Dialect::swi) return;
  fix_order_of_variables(store, clause);
  // GNU Prolog's compiler takes a unification that makes a cyclic term for a failure.
  for_each_goal(clause.body, [&](Goal& goal) {
    if (is_unification(goal) &&
        Substitution().unify(goal.term.arg(0), goal.term.arg(1)) == Unified::cyclic) {
      goal = Goal::call(store.compound(atoms::call, {goal.term}));
    }
  });
}

}  // namespace burnish
