#include "unfold/choice_points.hpp"

#include <unordered_set>

#include "program/goal.hpp"

namespace burnish {
namespace {

// The goals whose choice points outlive a goal's success. No list if it may leave one of its own.
class OpenGoals {
 public:
  explicit OpenGoals(Consultation& definitions) : definitions_(definitions) {}

  std::optional<std::vector<Term>> of(Term goal) {
    if (!goal.is_callable()) return std::nullopt;
    if (goal == atoms::cut || goal.is(atoms::negation, 1)) return std::vector<Term>();
    if (goal.is(atoms::comma, 2) || goal.is(atoms::soft_arrow, 2))
      return std::vector{goal.arg(0), goal.arg(1)};
    if (goal.is(atoms::arrow, 2)) return std::vector{goal.arg(1)};
    if (is_alternative(goal)) {
      if (!goal.arg(0).is(atoms::arrow, 2)) return std::nullopt;
      return std::vector{goal.arg(0), goal.arg(1)};
    }
    if (definitions_.defines(key_of(goal))) return of_clauses(goal);
    const OutsideCall call = definitions_.identify(goal);
    if (const Term entered = definitions_.enter(call)) return of_clauses(entered);
    if (!call.is_described) return std::nullopt;
    if (call.goal.is("catch", 3) || call.goal.is("setup_call_cleanup", 3)) {
      const bool catches = call.goal.name().text() == "catch";
      std::vector<Term> inner{call.goal.arg(catches ? 0 : 1)};
      if (catches) inner.push_back(call.goal.arg(2));
      for (Term& part : inner) part = definitions_.linker.link_body(call.module, part);
      return inner;
    }
    if (definitions_.assertions.properties(call.goal, NoFacts()).semidet)
      return std::vector<Term>();
    return std::nullopt;
  }

 private:
  std::optional<std::vector<Term>> of_clauses(Term goal) {
    const PreparedPredicate* predicate = definitions_.unfoldable(goal);
    if (predicate == nullptr) return std::nullopt;
    std::vector<Term> goals;
    if (!seen_.insert(predicate).second) return goals;
    for (std::size_t i = 0; i < predicate->size(); ++i) {
      const Body& body = predicate->clause(i).body;
      if (!body.commits && i + 1 < predicate->size()) return std::nullopt;
      goals.insert(goals.end(), body.rest.begin(), body.rest.end());
    }
    return goals;
  }

  Consultation& definitions_;
  std::unordered_set<const PreparedPredicate*> seen_;
};

}  // namespace

bool original_leaves_no_choice(Consultation& definitions, Term body) {
  OpenGoals open_goals(definitions);
  for (std::vector<Term> pending = split_body(definitions.store, body).rest; !pending.empty();) {
    const std::optional<std::vector<Term>> goals = open_goals.of(pending.back());
    if (!goals) return false;
    pending.pop_back();
    pending.insert(pending.end(), goals->begin(), goals->end());
  }
  return true;
}

}  // namespace burnish
