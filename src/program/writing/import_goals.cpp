#include "program/writing/import_goals.hpp"

#include <algorithm>

#include "program/loading/indicators.hpp"
#include "program/loading/modules.hpp"
#include "term/traverse.hpp"

namespace burnish::writing {
namespace {

bool is_module_sensitive(Term argument) {
  return argument.is_small_integer() || argument.is(":", 0) || argument.is("^", 0) ||
         argument.is("//", 0);
}

bool declares_transparent(Term goal, PredicateKey key) {
  const bool is_meta = goal.is("meta_predicate", 1);
  if (!is_meta && !goal.is("module_transparent", 1)) return false;
  return std::ranges::any_of(loading::declared_parts(goal.arg(0)), [&](const auto& part) {
    if (!is_meta) return loading::parse_indicator(part.term) == key;
    return part.term.is(key.name, key.arity) &&
           std::ranges::any_of(part.term.args(), is_module_sensitive);
  });
}

}  // namespace

ImportGoals::ImportGoals(Store& store, const Project& project, const Links& links,
                         std::size_t importer, const Import& import, const LoadGoal& load)
    : store_(store),
      project_(project),
      links_(links),
      importer_(importer),
      source_(import.own_module.value_or(0)),
      import_(import),
      load_(load) {}

// What a module defines comes before a predicate that it does not import by name. An autoloaded
// one comes last of all.
bool ImportGoals::is_overridden(PredicateKey key) const {
  const bool is_named = load_.selection && load_.selection.is_cons() && !load_.is_lazy;
  if (is_named || loading::original_name(load_.selection, key) != key.name) return false;
  if (links_.defines(importer_, key)) return true;
  return load_.is_lazy &&
         std::ranges::any_of(project_.modules[importer_].imports, [&](const Import& other) {
           return &other != &import_ && std::ranges::count(other.predicates, key) > 0 &&
                  (!other.is_lazy || &other < &import_);
         });
}

std::vector<PredicateKey> ImportGoals::predicates() const {
  std::vector<PredicateKey> keys = import_.predicates;
  std::erase_if(keys, [&](PredicateKey key) {
    return !links_.offers(source_, {loading::original_name(load_.selection, key), key.arity}) ||
           is_overridden(key);
  });
  return keys;
}

std::vector<Term> ImportGoals::sentences() const {
  std::vector<Term> sentences;
  const auto add_directive = [&](std::string_view name, Term argument) {
    sentences.push_back(store_.compound(atoms::neck, {store_.compound(name, {argument})}));
  };
  const Atom source = project_.modules[source_].module;
  for (const PredicateKey key : predicates()) {
    const Atom original = loading::original_name(load_.selection, key);
    if (original != key.name) {
      add_renamed(key, original, sentences);
    } else {
      add_directive("import", store_.compound(atoms::colon, {source, indicator_of(store_, key)}));
    }
  }
  for (const PredicateKey key : import_.predicates) {
    if (load_.is_reexport && links_.exports(importer_, key))
      add_directive("export", indicator_of(store_, key));
  }
  return sentences;
}

// The system copies the transparency but not the declaration, so closures are those of the source.
void ImportGoals::add_renamed(PredicateKey key, Atom original, std::vector<Term>& sentences) const {
  if (is_transparent(source_, {original, key.arity}, 0)) {
    const Term declaration = store_.compound("module_transparent", {indicator_of(store_, key)});
    sentences.push_back(store_.compound(atoms::neck, {declaration}));
  }
  std::vector<Term> args;
  for (VariableId id = 0; id < key.arity; ++id) args.push_back(Term::variable(id));
  const Term call = store_.compound(
      atoms::colon, {project_.modules[source_].module, store_.callable(original, args)});
  sentences.push_back(store_.compound(atoms::neck, {store_.callable(key.name, args), call}));
}

bool ImportGoals::is_transparent(std::size_t module, PredicateKey key, std::size_t depth) const {
  const Program& program = project_.modules[module];
  for (const Item& item : program.items) {
    if (item.kind != Item::Kind::directive) continue;
    for (const Term goal : operands(goal_of(item), atoms::comma)) {
      if (declares_transparent(goal, key)) return true;
    }
  }
  if (links_.defines(module, key) || depth == project_.modules.size()) return false;
  for (const Import& import : program.imports) {
    const auto index = static_cast<std::size_t>(std::ranges::find(import.predicates, key) -
                                                import.predicates.begin());
    if (import.own_module && index < import.original_names.size() && import.original_names[index]) {
      return is_transparent(*import.own_module, {import.original_names[index], key.arity},
                            depth + 1);
    }
  }
  return false;
}

Term ImportGoals::selection() const {
  std::vector<Term> selectors;
  if (load_.is_lazy) {
    for (const PredicateKey key : predicates()) selectors.push_back(indicator_of(store_, key));
    return store_.list(selectors);
  }
  const Term trimmed = links_.trimmed_selection(source_, load_.selection);
  if (!trimmed || !trimmed.is_cons()) return trimmed;
  // A section has no record of the operators that it exports.
  selectors = loading::one_or_many(trimmed);
  std::erase_if(selectors, [](Term selector) { return selector.is("op", 3); });
  return store_.list(selectors);
}

std::vector<Term> ImportGoals::operators(Term into) const {
  if (load_.is_lazy) return {};
  const loading::Interface all{.operators = links_.exported_operators(source_)};
  std::vector<Term> goals = select_imports(all, load_.selection).operators;
  for (Term& goal : goals) {
    if (into)
      goal = replace_argument(store_, goal, 2, store_.compound(atoms::colon, {into, goal.arg(2)}));
  }
  return goals;
}

}  // namespace burnish::writing
