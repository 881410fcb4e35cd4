#include "unfold/consultation.hpp"

#include <algorithm>

#include "program/goal.hpp"
#include "unfold/catalog.hpp"

namespace burnish {
namespace {

using Asked = ProgramQuestion::Kind;

class QuestionFacts final : public VariableFacts {
 public:
  explicit QuestionFacts(std::span<const Facts> facts) : facts_(facts) {}
  Facts of(VariableId variable) const override {
    return variable < facts_.size() ? facts_[variable] : Facts::none;
  }

 private:
  std::span<const Facts> facts_;
};

Term question_as_term(Store& store, const PurityQuestion& question) {
  std::vector<Term> parts{question.goal};
  for (const Facts facts : question.facts)
    parts.push_back(Term::small_integer(static_cast<unsigned>(facts)));
  std::int64_t wanted = 0;
  for (const PropertyName& property : property_names)
    wanted = 2 * wanted + (question.wanted.*property.member ? 1 : 0);
  parts.push_back(Term::small_integer(wanted));
  return store.compound(atoms::call, parts);
}

}  // namespace

Consultation::Consultation(Catalog& catalog, QuestionLog* log,
                           const std::atomic<bool>* is_abandoned)
    : store(catalog.store),
      assertions(catalog.assertions),
      linker(catalog.linker, log),
      catalog_(catalog),
      log_(log),
      is_abandoned_(is_abandoned),
      purity_(store, catalog.program, assertions,
              {.is_fixed = [&catalog](PredicateKey key) { return catalog.is_fixed(key); }}) {}

const PreparedPredicate* Consultation::unfoldable(Term goal) {
  if (is_abandoned_ != nullptr && is_abandoned_->load(std::memory_order_relaxed)) throw Abandoned();
  const bool reflects =
      goal.is("clause", 2) && store.dialect() == Dialect::swi && goal.arg(0).is_callable();
  const PredicateKey key = key_of(reflects ? goal.arg(0) : goal);
  const auto [place, added] = (reflects ? reflected_ : prepared_).try_emplace(key);
  if (added) place->second = prepare(key, reflects);
  return place->second;
}

const PreparedPredicate* Consultation::prepare(PredicateKey key, bool reflects) {
  note(reflects ? Asked::reflection : Asked::clauses, key);
  Catalog::Clauses& clauses = catalog_.clauses(key, reflects);
  if (!clauses.exist()) return nullptr;
  last_item_read_ = std::max(last_item_read_, clauses.last_item());
  if (const Predicate* declared = clauses.declared()) {
    for (const Clause& clause : declared->clauses) {
      for (const Term arg : clause.head.args()) add_static_data(static_data, arg);
      add_static_data(static_data, clause.body);
    }
  }
  return &clauses.prepared();
}

// Of the result, only what Catalog::write_declaration writes may be used.
const Predicate* Consultation::declaration(PredicateKey key) const {
  note(Asked::declaration, key);
  return catalog_.program.find(key);
}

bool Consultation::defines(PredicateKey key) const { return declaration(key) != nullptr; }

bool Consultation::is_declared_meta(PredicateKey key) const {
  const Predicate* predicate = declaration(key);
  return predicate != nullptr && predicate->meta_declaration;
}

bool Consultation::is_recursive(PredicateKey key) const {
  note(Asked::recursion, key);
  return catalog_.call_graph.is_recursive(key);
}

bool Consultation::is_global(PredicateKey key) const { return linker.is_global(key); }

Atom Consultation::module_of(PredicateKey key) const {
  const Atom module = catalog_.scopes.module_of(key);
  note(Asked::module, {}, module);
  return catalog_.scopes.find(module) == nullptr ? Atom() : module;
}

Atom Consultation::home() const { return catalog_.scopes.home(); }

std::size_t Consultation::input_size(Atom module) const {
  note(Asked::size, {}, module);
  return catalog_.input_size(module);
}

bool Consultation::is_closure(Term term) {
  if (term.is(atoms::colon, 2) || term.is(">>", 2)) return term.arg(1).is_callable();
  if (!term.is_callable()) return false;
  note(Asked::closure, {term.name()});
  return catalog_.names_closure(term.name());
}

bool Consultation::has_properties(Term goal, const VariableFacts& facts, const Properties& wanted) {
  const Canonical plain = canonical(store, goal);
  PurityQuestion question{plain.term, {}, wanted};
  for (const Term variable : plain.variables)
    question.facts.push_back(lasting(facts.of(variable.variable_id())));
  const auto [place, is_new] = purity_answers_.try_emplace(question_as_term(store, question));
  if (!is_new) return place->second;
  place->second = question.answer = answer(question);
  if (log_ != nullptr) log_->purity.push_back(std::move(question));
  return place->second;
}

bool Consultation::answer(const PurityQuestion& question) {
  const Properties known =
      purity_.of(question.goal, QuestionFacts(question.facts), question.wanted, true);
  return std::ranges::all_of(property_names, [&](const PropertyName& property) {
    return known.*property.member || !(question.wanted.*property.member);
  });
}

OutsideCall Consultation::identify(Term goal) {
  const InModule inner =
      store.dialect() == Dialect::swi ? innermost(home(), goal) : InModule{home(), goal};
  OutsideCall call{inner.module, inner.goal};
  call.linked = goal;
  if (!call.goal.is_callable() || call.goal.is(atoms::colon, 2)) return call;
  const PredicateKey key = key_of(call.goal);
  note(Asked::library_name, key, call.module);
  const std::optional<Resolution> in_library = catalog_.library.resolve(call.module, key);
  call.resolution = in_library ? *in_library : linker.resolve(call.module, key);
  call.is_described = linker.is_described(call.resolution, call.goal) ||
                      (call.module == home() && assertions.origin(key) == Origin::user &&
                       call.resolution.kind != Resolution::Kind::own);
  if (call.goal != goal && linker.is_portable(call.resolution, call.goal)) call.linked = call.goal;
  return call;
}

Term Consultation::enter(const OutsideCall& call) {
  Term entered;
  if (call.is_described && call.goal.is("clause", 2)) {
    const Term head = reflected_head(call.module, call.goal.arg(0));
    if (head) entered = replace_argument(store, call.goal, 0, head);
  } else if (call.resolution.kind == Resolution::Kind::own) {
    const Predicate* predicate = declaration(call.resolution.key);
    if (!catalog_.restrictions.may_unfold(call.resolution.key)) return {};
    const Atom name = predicate->key.name;
    const bool is_meta = has_meta_arguments(*predicate);
    // Under another name it takes its closures from the module that it is imported from.
    if (is_meta && source_name(store, name).name != call.goal.name()) return {};
    if (const auto args = qualified_arguments(store, call.module, call.goal, *predicate))
      entered = store.callable(is_meta ? entered_name(store, name) : name, *args);
  }
  return entered && unfoldable(entered) != nullptr ? entered : Term();
}

Library::Call Consultation::enter_library(const OutsideCall& call) {
  const auto& [kind, key, library] = call.resolution;
  const bool is_imported = kind == Resolution::Kind::library;
  if ((!is_imported && kind != Resolution::Kind::system) || !Library::knows_something(call.goal))
    return {};
  note(Asked::module, {}, call.module);
  note(Asked::library_export, key, is_imported ? library : Atom());
  return catalog_.library.enter(call.module, call.resolution, call.goal);
}

// A body comes back as it was written only to the module that it was written in.
Term Consultation::reflected_head(Atom module, Term head) {
  const InModule inner = innermost(module, head);
  if (store.dialect() != Dialect::swi || !inner.goal.is_callable()) return {};
  const Resolution found = linker.resolve(inner.module, key_of(inner.goal));
  if (found.kind != Resolution::Kind::own || module_of(found.key) != inner.module) return {};
  return store.callable(found.key.name, inner.goal.args());
}

Term Consultation::enter_entry(Term goal) {
  if (!has_meta_arguments(*declaration(key_of(goal)))) return goal;
  return store.callable(entered_name(store, goal.name()), goal.args());
}

}  // namespace burnish
