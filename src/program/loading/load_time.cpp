#include "program/loading/load_time.hpp"

#include <algorithm>

#include "program/loading/indicators.hpp"
#include "program/loading/modules.hpp"
#include "term/traverse.hpp"

namespace burnish::loading {
namespace {

// Each step takes room on the stack.
constexpr std::size_t max_load_time_steps = 300;
constexpr std::size_t max_load_time_term = 10'000;

bool is_path_head(Term term) {
  return term.is("file_search_path", 2) || term.is("library_directory", 1);
}

}  // namespace

std::optional<std::vector<Term>> LoadTime::follow_directive(Term goal) {
  variable_count_ = goal.variable_limit();
  const Next stop = [](const Substitution&) { return Outcome::done; };
  const Outcome outcome = solve(goal, {}, stop);
  if (outcome == Outcome::done && !has_changed_paths_) return loads_;
  needs_its_folders_ = outcome == Outcome::done && loads_.empty() && has_looked_at_disk_;
  if (outcome != Outcome::unknown) return std::nullopt;
  // Goals that are not known, such as messages, are taken to succeed.
  Substitution bindings;
  for (const Term part : operands(goal, atoms::comma)) {
    steps_ = 0;
    solve(part, Substitution(bindings), [&](const Substitution& found) {
      bindings = found;
      return Outcome::done;
    });
  }
  return std::nullopt;
}

void LoadTime::follow_clause(Term clause) {
  const auto [rule, module] = strip_module(clause);
  const bool has_body = rule.is(atoms::neck, 2);
  const Qualified head = strip_module(has_body ? rule.arg(0) : rule, module);
  if (!is_path_head(head.term)) return;
  const Term fact =
      head.module ? store_.compound(atoms::colon, {head.module, head.term}) : head.term;
  variable_count_ = clause.variable_limit();
  solve(has_body ? rule.arg(1) : Term(atoms::truth), {}, [&](const Substitution& bindings) {
    change_paths(store_.compound("assertz", {bindings.resolve(store_, fact)}));
    return Outcome::failed;
  });
}

LoadTime::Outcome LoadTime::solve(Term goal, const Substitution& bindings, const Next& next) {
  goal = bindings.resolve(store_, goal);
  if (++steps_ > max_load_time_steps || !goal.is_callable() || goal.size() > max_load_time_term) {
    return Outcome::unknown;
  }
  if (goal.is(atoms::comma, 2)) {
    return solve(goal.arg(0), bindings,
                 [&](const Substitution& found) { return solve(goal.arg(1), found, next); });
  }
  if (goal.is(atoms::semicolon, 2)) {
    const Term left = goal.arg(0);
    if (left.is(atoms::arrow, 2))
      return choose(left.arg(0), left.arg(1), goal.arg(1), bindings, next);
    const Outcome outcome = solve(left, bindings, next);
    return outcome == Outcome::failed ? solve(goal.arg(1), bindings, next) : outcome;
  }
  const Term yes = atoms::truth;
  const Term no = atoms::fail;
  if (goal.is(atoms::arrow, 2)) return choose(goal.arg(0), goal.arg(1), no, bindings, next);
  if (goal.is(atoms::negation, 1)) return choose(goal.arg(0), no, yes, bindings, next);
  if (goal.is("catch", 3)) return solve(goal.arg(0), bindings, next);  // what is known never throws
  if (goal.is("once", 1)) return choose(goal.arg(0), yes, no, bindings, next);
  if (goal.is("ignore", 1)) return choose(goal.arg(0), yes, yes, bindings, next);
  if (goal.is("forall", 2)) {
    const Term failure = store_.compound(atoms::negation, {goal.arg(1)});
    return choose(store_.compound(atoms::comma, {goal.arg(0), failure}), no, yes, bindings, next);
  }
  if (goal.is("initialization", 2) && goal.arg(1).is("now", 0)) {
    return choose(goal.arg(0), yes, yes, bindings, next);
  }
  return call(goal, bindings, next);
}

LoadTime::Outcome LoadTime::choose(Term condition, Term then, Term otherwise,
                                   const Substitution& bindings, const Next& next) {
  Substitution first = bindings;
  const Outcome outcome = solve(condition, bindings, [&](const Substitution& found) {
    first = found;
    return Outcome::done;
  });
  if (outcome == Outcome::unknown) return outcome;
  return solve(outcome == Outcome::done ? then : otherwise, first, next);
}

LoadTime::Outcome LoadTime::call(Term goal, const Substitution& bindings, const Next& next) {
  has_looked_at_disk_ |= goal.is("absolute_file_name", 3) || goal.is("exists_directory", 1);
  if (const auto truth = decide(goal)) return *truth ? next(bindings) : Outcome::failed;
  if (goal.is("=", 2)) return unify_each(goal.arg(0), {goal.arg(1)}, bindings, next);
  if (change_paths(goal)) return next(bindings);
  if (goal.is_ground() && parse_load_goal(goal)) {
    loads_.push_back(goal);
    return next(bindings);
  }
  const Term plain = strip_module(goal).term;
  if (const auto alias = alias_of(
          plain == goal ? store_.compound(atoms::colon, {store_.atom("user"), goal}) : goal)) {
    return unify_each(plain.args().back(), paths_.definitions(store_, *alias), bindings, next);
  }
  const Predicate* predicate = program_.find(key_of(goal));
  if (predicate == nullptr) {
    if (const auto list = goal.is("member", 2) ? list_elements(goal.arg(1)) : std::nullopt) {
      return unify_each(goal.arg(0), *list, bindings, next);
    }
    const Values values = results_of(goal);
    if (!values) return Outcome::unknown;
    const Term result = goal.is("absolute_file_name", 3) ? goal.arg(1) : goal.args().back();
    return unify_each(result, *values, bindings, next);
  }
  if (!predicate->is_plain()) return Outcome::unknown;
  for (const Clause& clause : predicate->clauses) {
    const VariableId offset = variable_count_;
    variable_count_ += clause.variable_count;
    const Outcome outcome =
        unify_each(goal, {shift_variables(store_, clause.head, offset)}, bindings,
                   [&](const Substitution& found) {
                     return solve(shift_variables(store_, clause.body, offset), found, next);
                   });
    if (outcome != Outcome::failed) return outcome;
  }
  return Outcome::failed;
}

LoadTime::Outcome LoadTime::unify_each(Term term, const std::vector<Term>& values,
                                       const Substitution& bindings, const Next& next) {
  for (const Term value : values) {
    Substitution extended = bindings;
    const Unified unified = extended.unify(term, value);
    if (unified == Unified::cyclic) return Outcome::unknown;
    const Outcome outcome = unified == Unified::yes ? next(extended) : Outcome::failed;
    if (outcome != Outcome::failed) return outcome;
  }
  return Outcome::failed;
}

std::optional<std::string> LoadTime::alias_of(Term head) const {
  const auto [term, module] = strip_module(head);
  if (!is_path_head(term) ||
      (module ? !module.is("user", 0) : static_cast<bool>(program_.module))) {
    return std::nullopt;
  }
  if (term.arity() == 1) return std::string(SearchPaths::library_directory);
  if (!term.arg(0).is_atom()) return std::nullopt;
  return std::string(term.arg(0).name().text());
}

bool LoadTime::change_paths(Term goal) {
  const auto [action, module] = strip_module(goal);
  if (action.arity() != 1) return false;
  const Term fact = module ? store_.compound(atoms::colon, {module, action.arg(0)}) : action.arg(0);
  const auto alias = alias_of(fact);
  if (!alias) return false;
  const Term folder = strip_module(fact).term.args().back();
  if (action.is("retractall", 1)) {
    if (folder.is_variable()) paths_.remove(*alias);
  } else if (action.is("asserta", 1) || action.is("assertz", 1) || action.is("assert", 1)) {
    paths_.add(*alias, folder, file_, action.is("asserta", 1));
  } else {
    return false;
  }
  has_changed_paths_ = true;
  return true;
}

}  // namespace burnish::loading
