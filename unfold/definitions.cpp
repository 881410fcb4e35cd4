#include "unfold/definitions.hpp"

#include <algorithm>

#include "program/goal.hpp"
#include "unfold/reflection.hpp"

namespace burnish {
namespace {

using Kind = Resolution::Kind;

std::shared_ptr<const Scopes> scopes_of(Store& store, const Program& program) {
  return program.scopes ? program.scopes : std::make_shared<Scopes>(store, std::vector{&program});
}

}  // namespace

Definitions::Definitions(Store& terms, const Program& input, const AssertionTable& table,
                         const Restrictions& limits, std::vector<std::string> library_paths)
    : own_scopes_(scopes_of(terms, input)),
      store(terms),
      program(input),
      assertions(table),
      scopes(*own_scopes_),
      linker(input, scopes, table),
      call_graph(input),
      purity(terms, input, table),
      library(scopes, linker, std::move(library_paths)),
      restrictions_(limits) {}

const PreparedPredicate* Definitions::unfoldable(Term goal) {
  const bool reflects =
      store.dialect() == Dialect::swi && goal.is("clause", 2) && goal.arg(0).is_callable();
  const PredicateKey key = key_of(reflects ? goal.arg(0) : goal);
  const auto [place, added] = (reflects ? reflected_ : prepared_).try_emplace(key);
  if (added && !reflects) place->second = prepare(key);
  if (added && reflects && restrictions_.may_unfold(key)) {
    if (const auto facts =
            clause_facts(store, program, *program.find(key), restrictions_.may_expand_goals()))
      place->second = std::make_unique<PreparedPredicate>(store, program, *facts);
  }
  return place->second.get();
}

std::unique_ptr<PreparedPredicate> Definitions::prepare(PredicateKey key) {
  const PredicateKey declared{declared_name(store, key.name), key.arity};
  const Predicate* predicate = program.find(declared);
  if (predicate == nullptr) {
    const Library::Definition* found = is_linked(key.name) ? library.find(key) : nullptr;
    if (found == nullptr) return nullptr;
    return std::make_unique<PreparedPredicate>(store, *found->source, found->predicate);
  }
  const bool is_entered = declared != key;
  if (!restrictions_.may_unfold(declared) || has_meta_arguments(*predicate) != is_entered)
    return nullptr;
  for (const Clause& clause : predicate->clauses) {
    for (const Term arg : clause.head.args()) add_static_data(static_data, arg);
    add_static_data(static_data, clause.body);
  }
  if (!is_entered) return std::make_unique<PreparedPredicate>(store, program, *predicate);
  Predicate entered = *predicate;
  for (Clause& clause : entered.clauses) clause.head = store.callable(key.name, clause.head.args());
  return std::make_unique<PreparedPredicate>(store, program, entered);
}

bool Definitions::is_closure(Term term) {
  if (term.is(atoms::colon, 2) || term.is(">>", 2)) return term.arg(1).is_callable();
  if (!closure_names_) {
    bool has_meta_call = false;
    closure_names_.emplace();
    for (const Predicate& predicate : program.predicates()) {
      closure_names_->insert(source_name(store, predicate.key.name).name);
      for (const Clause& clause : predicate.clauses) {
        for_each_subterm(clause.body, [&](Term goal) {
          has_meta_call = has_meta_call || (goal.arity() > 1 && goal.name() == atoms::call);
          return is_control_construct(goal) || goal.is(atoms::colon, 2);
        });
      }
    }
    if (!has_meta_call) closure_names_->clear();
  }
  return term.is_callable() && closure_names_->contains(term.name());
}

OutsideCall Definitions::identify(Term goal) {
  const InModule inner = store.dialect() == Dialect::swi ? innermost(scopes.home(), goal)
                                                         : InModule{scopes.home(), goal};
  OutsideCall call{inner.module, inner.goal};
  call.linked = goal;
  if (!call.goal.is_callable() || call.goal.is(atoms::colon, 2)) return call;
  const PredicateKey key = key_of(call.goal);
  const std::optional<Resolution> in_library = library.resolve(call.module, key);
  call.resolution = in_library ? *in_library : scopes.resolve(call.module, key);
  call.is_described = linker.is_described(call.resolution, call.goal) ||
                      (call.module == scopes.home() && assertions.origin(key) == Origin::user &&
                       call.resolution.kind != Kind::own);
  if (call.goal != goal && linker.is_portable(call.resolution, call.goal)) call.linked = call.goal;
  return call;
}

Term Definitions::enter(const OutsideCall& call) {
  Term entered;
  if (call.is_described && call.goal.is("clause", 2)) {
    const Term head = reflected_head(call.module, call.goal.arg(0));
    if (head) entered = replace_argument(store, call.goal, 0, head);
  } else if (call.resolution.kind == Kind::own && restrictions_.may_unfold(call.resolution.key)) {
    const Predicate& predicate = *program.find(call.resolution.key);
    const Atom name = predicate.key.name;
    // Under another name it takes its closures from the module that it is imported from.
    if (has_meta_arguments(predicate) && source_name(store, name).name != call.goal.name())
      return {};
    if (const auto args = qualified_arguments(store, call.module, call.goal, predicate))
      entered =
          store.callable(has_meta_arguments(predicate) ? entered_name(store, name) : name, *args);
  }
  return entered && unfoldable(entered) != nullptr ? entered : Term();
}

// A body comes back as it was written only to the module that it was written in.
Term Definitions::reflected_head(Atom module, Term head) {
  const InModule inner = innermost(module, head);
  if (store.dialect() != Dialect::swi || !inner.goal.is_callable()) return {};
  const Resolution found = scopes.resolve(inner.module, key_of(inner.goal));
  if (found.kind != Kind::own || scopes.module_of(found.key) != inner.module) return {};
  return store.callable(found.key.name, inner.goal.args());
}

Term Definitions::enter_entry(Term goal) {
  if (!has_meta_arguments(*program.find(key_of(goal)))) return goal;
  return store.callable(entered_name(store, goal.name()), goal.args());
}

}  // namespace burnish
