#include "assertions/success.hpp"

#include <algorithm>

#include "assertions/decide.hpp"
#include "assertions/membership.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

using Kind = Condition::Kind;

class Gatherer {
 public:
  Gatherer(Term goal, const VariableFacts& facts, const TypeTable& types)
      : matcher_(goal, facts, types), facts_(facts), types_(types) {}

  void apply(const SuccessAssertion& assertion) {
    if (!matcher_.is_among(assertion.calls)) return;
    result_.is_impossible = result_.is_impossible || is_failure(assertion.result);
    const std::span<const Term> values = matcher_.values();
    for (VariableId id = 0; id < values.size(); ++id)
      learn(values[id], implied_facts(assertion.result, id, types_));
    relate(assertion.result);
  }

  AssertionTable::Success take() { return std::move(result_); }

 private:
  void learn(Term term, Facts facts) {
    if (facts == Facts::none) return;
    const auto known = std::ranges::find(result_.facts, term, &std::pair<Term, Facts>::first);
    if (known == result_.facts.end()) {
      result_.facts.emplace_back(term, facts);
    } else {
      known->second = known->second | facts;
    }
  }

  // What only some alternatives say is not certain, so this does not go into disjunctions.
  void relate(const Condition& result) {
    if (result.kind == Kind::all) {
      for (const Condition& part : result.parts) relate(part);
    } else if (result.kind == Kind::identical) {
      result_.identical.emplace_back(matcher_.value(result.subject), matcher_.value(result.other));
    } else if (result.kind == Kind::covered && covers_nothing(result.other)) {
      learn(matcher_.value(result.subject), Facts::ground);
    } else if (result.kind == Kind::covered) {
      std::vector<Term> cover = variables_of(result.other);
      for (Term& part : cover) part = matcher_.value(part);
      result_.covered.emplace_back(matcher_.value(result.subject), std::move(cover));
    }
  }

  bool covers_nothing(Term cover) const {
    bool ground = true;
    for_each_variable(cover, [&](VariableId id) {
      ground = ground && is_ground(matcher_.value(Term::variable(id)));
    });
    return ground;
  }

  bool is_ground(Term term) const {
    return is_certainly_ground(term, facts_) ||
           std::ranges::any_of(result_.facts, [&](const std::pair<Term, Facts>& known) {
             return known.first == term && implies(known.second, Facts::ground);
           });
  }

  GoalMatcher matcher_;
  const VariableFacts& facts_;
  const TypeTable& types_;
  AssertionTable::Success result_;
};

}  // namespace

AssertionTable::Success apply_success(std::span<const SuccessAssertion> assertions, Term goal,
                                      const VariableFacts& facts, const TypeTable& types) {
  Gatherer gatherer(goal, facts, types);
  for (const SuccessAssertion& assertion : assertions) gatherer.apply(assertion);
  return gatherer.take();
}

}  // namespace burnish
