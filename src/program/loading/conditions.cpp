#include "program/loading/conditions.hpp"

#include <fmt/core.h>

#include "program/loading/files.hpp"

namespace burnish::loading {
namespace {

enum class Truth : std::uint8_t { no, yes, unknown };

constexpr int max_condition_depth = 200;

Truth truth_of(bool value) { return value ? Truth::yes : Truth::no; }

// What it decides has no effect, binds nothing and throws nothing.
struct Decider {
  Dialect dialect;
  const SourceFile& file;
  const SearchPaths& paths;

  Truth decide(Term goal, int depth) const {
    if (++depth > max_condition_depth) return Truth::unknown;
    if (goal == atoms::truth) return Truth::yes;
    if (goal == atoms::fail || goal == atoms::falsity) return Truth::no;
    if (goal.is("current_prolog_flag", 2)) return flag_has(goal.arg(0), goal.arg(1));
    if (goal.is("exists_source", 1)) return exists_source(goal.arg(0));
    if (goal.is("catch", 3) || goal.is("once", 1) || goal.is(atoms::call, 1)) {
      return decide(goal.arg(0), depth);
    }
    if (goal.is(atoms::negation, 1)) return choose(goal.arg(0), atoms::fail, atoms::truth, depth);
    if (goal.is(atoms::comma, 2) || goal.is(atoms::arrow, 2)) {
      return choose(goal.arg(0), goal.arg(1), atoms::fail, depth);
    }
    if (!goal.is(atoms::semicolon, 2)) return Truth::unknown;
    const Term left = goal.arg(0);
    return left.is(atoms::arrow, 2) ? choose(left.arg(0), left.arg(1), goal.arg(1), depth)
                                    : choose(left, atoms::truth, goal.arg(1), depth);
  }

  Truth choose(Term condition, Term then, Term otherwise, int depth) const {
    const Truth truth = decide(condition, depth);
    return truth == Truth::unknown ? truth : decide(truth == Truth::yes ? then : otherwise, depth);
  }

  Truth flag_has(Term flag, Term value) const {
    if (dialect == Dialect::iso || !value.is_atom()) return Truth::unknown;
    const bool is_swi = dialect == Dialect::swi;
    if (flag.is("dialect", 0)) return truth_of(value.is(is_swi ? "swi" : "gprolog", 0));
    if (flag.is("bounded", 0)) return truth_of(value.is(is_swi ? "false" : "true", 0));
    return Truth::unknown;
  }

  // A file that is not found here may still come from a pack.
  Truth exists_source(Term specification) const {
    return dialect == Dialect::swi && paths.find(specification, file).path ? Truth::yes
                                                                           : Truth::unknown;
  }
};

}  // namespace

bool is_conditional(Term goal) {
  return goal.is("if", 1) || goal.is("elif", 1) || goal.is("else", 0) || goal.is("endif", 0);
}

Term Conditions::follow(Term goal, Span span) {
  if (goal.is("if", 1)) {
    open_.push_back({.span = span, .is_settled = is_skipping()});
    return enter_branch(goal, span);
  }
  const bool is_end = goal.is("endif", 0);
  if (open_.empty() || (open_.back().has_else && !is_end)) {
    diagnostics_.error("conditional", span,
                       fmt::format("`:- {}` {}", goal.name().text(),
                                   open_.empty() ? "has no `:- if`" : "follows `:- else`"));
    return {};
  }
  if (!is_end) return enter_branch(goal, span);
  const bool was_undecided = open_.back().is_undecided;
  open_.pop_back();
  if (!was_undecided) return {};
  --undecided_count_;
  return goal;
}

Term Conditions::enter_branch(Term goal, Span span) {
  Conditional& current = open_.back();
  current.has_else = goal.is_atom();
  current.is_skipping = current.is_settled;
  if (current.is_settled) return {};
  const Decider decider{store_.dialect(), *span.file, paths_};
  const Truth truth = current.has_else ? Truth::yes : decider.decide(goal.arg(0), 0);
  current.is_skipping = truth == Truth::no;
  current.is_settled = truth == Truth::yes;
  if (truth == Truth::no) return {};
  if (truth == Truth::yes) return current.is_undecided ? Term(store_.atom("else")) : Term();
  if (current.is_undecided) return goal;
  current.is_undecided = true;
  ++undecided_count_;
  return store_.compound("if", {goal.arg(0)});
}

void Conditions::finish() {
  for (const Conditional& conditional : open_) {
    diagnostics_.error("conditional", conditional.span, "this `:- if` has no `:- endif`");
  }
}

}  // namespace burnish::loading
