#include "analysis/goal_resolver.hpp"

#include "program/goal.hpp"
#include "program/linked_names.hpp"

namespace burnish {

GoalResolver::GoalResolver(const Program& program, const AssertionTable& assertions)
    : program_(program),
      scopes_(*program.scopes),
      store_(scopes_.store()),
      assertions_(assertions),
      outside_(store_.atom("$outside")),
      unresolved_(store_.atom("$unresolved")) {
  for (const Import& import : program.imports) {
    has_unseen_files_ = has_unseen_files_ || (!import.is_library && !import.own_module);
    for (std::size_t i = 0; i < import.original_names.size(); ++i) {
      const Atom original = import.original_names[i];
      if (original && original != import.predicates[i].name)
        original_names_[import.predicates[i].name].push_back(original);
    }
  }
  for (const Scopes::Module& module : scopes_.modules()) {
    contested_.insert(module.contested.begin(), module.contested.end());
    has_irregular_module_ = has_irregular_module_ || !module.irregularity.empty();
  }
  for (const Predicate& predicate : program.predicates())
    own_names_.insert({source_name(store_, predicate.key.name).name, predicate.key.arity});
}

PredicateKey GoalResolver::library_key(const Resolution& resolution) const {
  const PredicateKey key = resolution.key;
  if (!resolution.library) return key;
  return {linked_name(store_, resolution.library, key.name), key.arity};
}

void GoalResolver::use_library(const Resolution& resolution, PredicateKey predicate) {
  libraries_.emplace(library_key(resolution), predicate);
}

bool GoalResolver::is_library(PredicateKey predicate) const {
  return scopes_.find(scopes_.module_of(predicate)) == nullptr;
}

GoalResolver::Meaning GoalResolver::resolve(Atom module, Term goal) const {
  for (; goal.is(atoms::colon, 2); goal = goal.arg(1))
    module = goal.arg(0).is_atom() ? goal.arg(0).name() : Atom();
  if (!goal.is_callable() || is_control_construct(goal) || goal == atoms::cut)
    return {store_.compound(atoms::call, {goal}), module};
  const PredicateKey key = key_of(goal);
  if (is_linked(key.name)) return {goal, module};
  const Resolution found =
      module ? scopes_.resolve(module, key) : Resolution{Resolution::Kind::unknown, key};
  if (found.kind != Resolution::Kind::own)
    return {store_.callable(outside_name(module, found, key), goal.args()), module};
  // The system may refuse a module's clauses for a builtin, or take them.
  if (is_linked(found.key.name) && assertions_.is_fixed(key))
    return {store_.callable(linked_name(store_, unresolved_, key.name), goal.args()), module};
  // Under another name, a predicate takes its closures from a module that it passed through.
  const bool is_renamed = source_name(store_, found.key.name).name != key.name;
  return {store_.callable(found.key.name, goal.args()), is_renamed ? Atom() : module};
}

Atom GoalResolver::outside_name(Atom module, const Resolution& resolution, PredicateKey key) const {
  const bool is_unknown = resolution.kind == Resolution::Kind::unknown;
  const bool may_be_own = own_names_.contains(key) || original_names_.contains(key.name);
  if (is_unknown && may_be_own) return linked_name(store_, unresolved_, key.name);
  const Scopes::Module* scope = module ? scopes_.find(module) : nullptr;
  if (!is_unknown && scope != nullptr && !scope->lacks_an_import) {
    const auto library = libraries_.find(library_key(resolution));
    if (library != libraries_.end() && resolution.key == key) return library->second.name;
  }
  // Under its own name, the goal would be taken for the root's predicate, or get its assertions.
  const bool is_mistaken = program_.find(key) != nullptr || resolution.key != key;
  return is_mistaken && assertions_.origin(key) != Origin::fixed
             ? linked_name(store_, outside_, key.name)
             : key.name;
}

std::vector<Atom> GoalResolver::possible_names(PredicateKey resolved) const {
  const auto [module, name] = source_name(store_, resolved.name);
  if (module != unresolved_) return {};
  std::vector<Atom> names{name};
  std::unordered_set<Atom> seen{name};
  for (std::size_t i = 0; i < names.size(); ++i) {
    const auto originals = original_names_.find(names[i]);
    if (originals == original_names_.end()) continue;
    for (const Atom original : originals->second) {
      if (seen.insert(original).second) names.push_back(original);
    }
  }
  return names;
}

}  // namespace burnish
