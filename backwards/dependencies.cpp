#include "backwards/dependencies.hpp"

#include "backwards/feature_domain.hpp"
#include "backwards/formula.hpp"
#include "backwards/survey.hpp"

namespace burnish {
namespace {

Goal pair_of(Goal::Kind kind, Goal first, Goal second) {
  Goal goal{kind};
  goal.parts.push_back(std::move(first));
  goal.parts.push_back(std::move(second));
  return goal;
}

Goal and_then(Goal first, Goal second) {
  if (first.is_true() || second.is_fail()) return second;
  if (second.is_true() || first.is_fail()) return first;
  return pair_of(Goal::Kind::conjunction, std::move(first), std::move(second));
}

Goal or_else(Goal first, Goal second) {
  if (first.is_fail()) return second;
  if (second.is_fail()) return first;
  return pair_of(Goal::Kind::disjunction, std::move(first), std::move(second));
}

}  // namespace

PredicateKey Dependencies::predicate(const Surveyed& procedure,
                                     std::optional<Observation> observation) {
  const auto [place, is_new] = names_.try_emplace(
      {procedure.number, observation ? std::optional(observation->aspect) : std::nullopt,
       observation ? observation->only : nullptr});
  if (is_new) {
    place->second = store_.atom("$derived" + std::to_string(names_.size()));
    derived_.emplace(place->second, Derived{&procedure, observation});
  }
  return {place->second, procedure.arity};
}

const Definition& Dependencies::define(PredicateKey key, std::span<const Facts> /*arguments*/) {
  auto& [procedure, observation, known] = derived_.at(key.name);
  if (known) return *known;
  Definition definition{.is_fixed = false};
  const auto add = [&](Term head, Goal body) {
    if (!body.is_fail()) definition.rules.push_back({head, std::move(body)});
  };
  for (const ActionRule& rule : procedure->rules) {
    const Term head = store_.callable(key.name, rule.head.args());
    if (observation) {
      add(general_goal(store_, key), offence(rule.commitment, *observation));
      add(head, offence(rule.body, *observation));
    } else {
      add(head, success(rule.body));
    }
  }
  return known.emplace(std::move(definition));
}

Goal Dependencies::call(const Action& action, std::optional<Observation> observation) {
  return Goal::call(
      store_.callable(predicate(*action.callee, observation).name, action.goal.args()));
}

Goal Dependencies::success(const Action& action) {
  if (action.kind == Action::Kind::aside) return Goal::truth();
  if (action.kind == Action::Kind::point) return assumption(store_, action.gives);
  if (action.kind == Action::Kind::call) {
    return and_then(call(action, std::nullopt), assumption(store_, action.gives));
  }
  Goal goal = action.kind == Action::Kind::choice ? Goal::failure() : Goal::truth();
  for (const Action& part : action.parts) goal.parts.push_back(success(part));
  return goal;
}

Goal Dependencies::offence(const Action& action, Observation observation) {
  if (action.goal) return offence_of_leaf(action, observation);
  Goal later = Goal::failure();
  for (auto part = action.parts.rbegin(); part != action.parts.rend(); ++part) {
    if (action.kind != Action::Kind::choice && !later.is_fail()) {
      later = and_then(success(*part), std::move(later));
    }
    later = or_else(offence(*part, observation), std::move(later));
  }
  return later;
}

Goal Dependencies::offence_of_leaf(const Action& leaf, Observation observation) {
  const auto unmet = [&](Term need) { return assumption(store_, formula::negation(store_, need)); };
  const bool is_observed = observation.only == nullptr || observation.only == &leaf;
  Goal here = is_observed ? unmet(own_need(store_, leaf, observation.aspect)) : Goal::failure();
  if (!is_entered(leaf, observation.aspect)) return here;
  return or_else(std::move(here),
                 and_then(unmet(leaf.needs[observation.aspect]), call(leaf, observation)));
}

}  // namespace burnish
