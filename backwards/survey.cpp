#include "backwards/survey.hpp"

#include "analysis/components.hpp"
#include "backwards/descent.hpp"
#include "backwards/formula.hpp"

namespace burnish {
namespace {

void collect_leaves(Action& action, Term head, const Clause* clause, Surveyed& procedure) {
  action.clause = clause;
  if (action.goal) procedure.leaves.emplace_back(&action, head);
  for (Action& part : action.parts) collect_leaves(part, head, clause, procedure);
}

const Action* find_obstacle(Store& store, const Surveyed& procedure, Aspect aspect) {
  for (const auto& [leaf, head] : procedure.leaves) {
    if (own_need(store, *leaf, aspect) != atoms::fail) continue;
    const Action* below =
        leaf->callee == nullptr ? nullptr : leaf->callee->outlook[aspect].obstacle;
    return below == nullptr ? leaf : below;
  }
  return nullptr;
}

}  // namespace

bool is_entered(const Action& leaf, Aspect aspect) {
  if (leaf.callee == nullptr || leaf.needs[aspect] == atoms::truth) return false;
  const Outlook& outlook = leaf.callee->outlook[aspect];
  return outlook.has_needs && outlook.obstacle == nullptr;
}

Term own_need(Store& store, const Action& leaf, Aspect aspect) {
  if (leaf.callee == nullptr || leaf.callee->outlook[aspect].obstacle != nullptr) {
    return leaf.needs[aspect];
  }
  if (aspect != Aspect::termin) return atoms::truth;
  return formula::any(store, {leaf.needs[aspect], leaf.descent});
}

Term general_goal(Store& store, PredicateKey key) {
  std::vector<Term> arguments(key.arity);
  for (VariableId i = 0; i < key.arity; ++i) arguments[i] = Term::variable(i);
  return store.callable(key.name, arguments);
}

Survey::Survey(Store& store, const Program& program, const AssertionTable& assertions,
               Features& features, std::function<bool(PredicateKey)> is_fixed)
    : context_{store, program, assertions, [this](PredicateKey key) { return find(key); }},
      features_(features),
      source_(store, program, assertions),
      is_fixed_(std::move(is_fixed)) {}

const Surveyed* Survey::of_predicate(PredicateKey key) {
  Surveyed* procedure = find(key);
  if (procedure != nullptr) survey(*procedure);
  return procedure;
}

const Surveyed& Survey::of_body(Term body) {
  Surveyed*& procedure = by_body_[body];
  if (procedure == nullptr) {
    procedure = &add(body.variable_limit());
    const Term head = general_goal(context_.store, {atoms::call, procedure->arity});
    procedure->rules.push_back(reduce(context_, head, body));
    survey(*procedure);
  }
  return *procedure;
}

// The clauses of a declared meta-predicate see other arguments than the caller gave.
Surveyed* Survey::find(PredicateKey key) {
  const auto [place, is_new] = by_key_.try_emplace(key);
  if (!is_new || !source_.defines(key)) return place->second;
  const Predicate* predicate = context_.program.find(key);
  if (predicate->clauses.empty() || predicate->meta_declaration ||
      !(is_fixed_ ? is_fixed_(key) : source_.define(key, {}).is_fixed)) {
    return nullptr;
  }
  place->second = &add(key.arity);
  place->second->predicate = predicate;
  return place->second;
}

Surveyed& Survey::add(std::uint32_t arity) {
  procedures_.push_back({procedures_.size(), arity});
  return procedures_.back();
}

void Survey::read_rules(Surveyed& procedure) {
  const Predicate* predicate = procedure.predicate;
  if (predicate != nullptr) {
    for (const Clause& clause : predicate->clauses) {
      procedure.rules.push_back(reduce(context_, clause.head, clause.body));
    }
  }
  for (std::size_t i = 0; i < procedure.rules.size(); ++i) {
    ActionRule& rule = procedure.rules[i];
    const Clause* clause = predicate == nullptr ? nullptr : &predicate->clauses[i];
    collect_leaves(rule.body, rule.head, clause, procedure);
    collect_leaves(rule.commitment, rule.head, clause, procedure);
  }
}

void Survey::survey(Surveyed& root) {
  if (root.is_surveyed) return;
  std::vector<Surveyed*> reached{&root};
  std::unordered_map<const Surveyed*, std::uint32_t> places{{&root, 0}};
  Successors callees;
  while (callees.size() < reached.size()) {
    Surveyed& next = *reached[callees.size()];
    read_rules(next);
    callees.emplace_back();
    for (const auto& [leaf, head] : next.leaves) {
      if (leaf->callee == nullptr || leaf->callee->is_surveyed) continue;
      const auto [place, is_new] = places.try_emplace(leaf->callee, reached.size());
      if (is_new) reached.push_back(leaf->callee);
      callees.back().push_back(place->second);
    }
  }
  const std::vector<std::uint32_t> numbers = find_components(callees);
  std::vector<std::vector<Surveyed*>> components(reached.size());
  for (std::size_t i = 0; i < reached.size(); ++i) components[numbers[i]].push_back(reached[i]);
  for (const std::vector<Surveyed*>& component : components) {
    if (component.empty()) continue;
    find_descents(context_.store, component);
    for (const Aspect aspect : all_aspects) settle(component, aspect);
    for (Surveyed* procedure : component) procedure->is_surveyed = true;
  }
}

void Survey::settle(std::span<Surveyed* const> component, Aspect aspect) {
  for (bool has_changed = true; has_changed;) {
    has_changed = false;
    for (std::size_t i = component.size(); i-- > 0;) {
      const Action*& obstacle = component[i]->outlook[aspect].obstacle;
      if (obstacle != nullptr) continue;
      obstacle = find_obstacle(context_.store, *component[i], aspect);
      has_changed = has_changed || obstacle != nullptr;
    }
  }
  bool has_needs = false;
  FeatureSet features = 0;
  for (const Surveyed* procedure : component) {
    for (const auto& [leaf, head] : procedure->leaves) {
      const Term need = own_need(context_.store, *leaf, aspect);
      has_needs = has_needs || need != atoms::truth || is_entered(*leaf, aspect);
      features |= features_.wanted_by(need) | features_.wanted_by(leaf->needs[aspect]);
      if (is_entered(*leaf, aspect)) features |= leaf->callee->outlook[aspect].features;
    }
  }
  for (Surveyed* procedure : component) {
    procedure->outlook[aspect].has_needs = has_needs;
    procedure->outlook[aspect].features = features;
  }
}

}  // namespace burnish
