#include "program/scopes.hpp"

#include <algorithm>
#include <array>

#include "program/flags.hpp"
#include "program/linked_names.hpp"
#include "program/loading/indicators.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

bool creates_predicate(Term goal) {
  return goal.is("assert", 1) || goal.is("asserta", 1) || goal.is("assertz", 1) ||
         goal.is("assert", 2) || goal.is("asserta", 2) || goal.is("assertz", 2) ||
         goal.is("retractall", 1);
}

}  // namespace

bool is_autoloaded(std::string_view library) {
  static constexpr std::array<std::string_view, 20> names{
      "aggregate", "apply",  "assoc",   "dif",     "error",   "gensym", "heaps",
      "lists",     "occurs", "option",  "ordsets", "pairs",   "random", "rbtrees",
      "readutil",  "sort",   "strings", "terms",   "ugraphs", "yall"};
  return std::ranges::find(names, library) != names.end();
}

std::string library_name(const Import& import) {
  std::string name;
  if (!import.is_library || !import.specification.is("library", 1)) return name;
  for (const Term segment : operands(import.specification.arg(0), atoms::slash)) {
    if (!name.empty()) name += '/';
    if (segment.is_atom()) name += segment.name().text();
    if (segment.is_string()) name += segment.string_value();
  }
  return name;
}

Scopes::Scopes(Store& store, std::span<const Program* const> programs)
    : store_(store), user_(store.atom("user")) {
  for (const Program* program : programs) {
    const Atom name = program->module ? program->module : user_;
    by_name_.emplace(name, modules_.size());
    modules_.push_back({.name = name,
                        .exports = program->exports,
                        .irregularity = program->irregularity,
                        .irregularity_span = program->irregularity_span});
    may_autoload_ = may_autoload_ && !sets_flag(*program, {"autoload"});
  }
  place_items(programs);
  for (std::size_t i = 0; i < programs.size(); ++i) {
    Module& module = modules_[i];
    for (const Predicate& predicate : programs[i]->predicates()) {
      module.names[predicate.key] = {Resolution::Kind::own, linked(module.name, predicate.key)};
      taken_.insert(predicate.key);
      if (predicate.is_multifile) multifile_.insert(predicate.key);
    }
    // A name is autoloaded only if nothing else gives it a meaning.
    for (const bool is_lazy : {false, true}) {
      for (const Import& import : programs[i]->imports) {
        if (import.is_lazy == is_lazy) add_import(programs, i, import);
      }
    }
    if (store.dialect() != Dialect::swi) continue;
    for (const Item& item : programs[i]->items) note_appearances(*programs[i], item.sentence.term);
  }
}

void Scopes::add_import(std::span<const Program* const> programs, std::size_t index,
                        const Import& import) {
  Module& module = modules_[index];
  module.lacks_an_import = module.lacks_an_import || !import.was_found;
  for (std::size_t position = 0; position < import.predicates.size(); ++position) {
    const PredicateKey key = import.predicates[position];
    const Resolution found = follow(programs, import, position);
    module.names.try_emplace(key, found);
    const Predicate* own = programs[index]->find(key);
    if (own != nullptr && !own->irregularity.empty() && found.kind == Resolution::Kind::own)
      module.contested.push_back(found.key);
    if (found.kind != Resolution::Kind::library || found.key != key || !may_autoload_ ||
        !is_autoloaded(found.library.text())) {
      taken_.insert(key);
    }
  }
}

// A subterm counts wherever it stands, since data may be called.
void Scopes::note_appearances(const Program& program, Term sentence) {
  for_each_subterm(sentence, [&](Term part) {
    if (part.is("add_import_module", 3) || part.is("delete_import_module", 2)) {
      has_open_imports_ = true;
    } else if (part.is("redefine_system_predicate", 1) || part.is("access_level", 0)) {
      redefines_builtins_ = true;
    } else if (part.is("import", 1) && part.arg(0).is(atoms::colon, 2)) {
      const auto key = loading::parse_indicator(loading::strip_module(part.arg(0)).term);
      if (key) appearing_.insert(*key);
    } else if (part.is("wrap_predicate", 4)) {
      const Term head = loading::strip_module(part.arg(0)).term;
      if (head.is_callable()) multifile_.insert(key_of(head));
    } else if (part.is("dynamic", 1) || part.is("thread_local", 1)) {
      for (const loading::Qualified& declared : loading::declared_parts(part.arg(0))) {
        const auto key = loading::parse_indicator(declared.term);
        if (key && (declared.module || program.find(*key) == nullptr)) appearing_.insert(*key);
      }
    } else if (creates_predicate(part)) {
      const auto [clause, outer] = loading::strip_module(part.arg(0));
      const auto [head, module] =
          loading::strip_module(clause.is(atoms::neck, 2) ? clause.arg(0) : clause, outer);
      if (head.is_callable() && (module || program.find(key_of(head)) == nullptr))
        appearing_.insert(key_of(head));
    } else if (part.is(atoms::colon, 2) && creates_predicate(part.arg(1))) {
      note_appearances(Program(), part.arg(1));
    }
    return true;
  });
}

void Scopes::place_items(std::span<const Program* const> programs) {
  std::vector<bool> is_entered(programs.size());
  std::size_t items = 0;
  for (std::size_t root = 0; root < programs.size(); ++root) {
    std::vector<std::pair<std::size_t, bool>> pending{{root, false}};
    while (!pending.empty()) {
      const auto [index, is_finished] = pending.back();
      pending.pop_back();
      if (is_finished) {
        load_order_.push_back(index);
        modules_[index].first_item = items;
        modules_[index].end_item = items += programs[index]->items.size();
      }
      if (is_entered[index]) continue;
      is_entered[index] = true;
      pending.emplace_back(index, true);
      const std::vector<Import>& imports = programs[index]->imports;
      for (std::size_t i = imports.size(); i-- > 0;) {
        const std::size_t loaded = imports[i].own_module.value_or(programs.size());
        if (loaded < programs.size()) pending.emplace_back(loaded, false);
      }
    }
  }
}

// Through the modules that only pass the predicate on. A cycle of those defines nothing.
Resolution Scopes::follow(std::span<const Program* const> programs, const Import& import,
                          std::size_t position) const {
  const Import* link = &import;
  for (std::size_t hops = 0; hops <= programs.size(); ++hops) {
    PredicateKey key = link->predicates[position];
    const Atom original =
        position < link->original_names.size() ? link->original_names[position] : key.name;
    if (original) key.name = original;
    if (link->is_library) return {Resolution::Kind::library, key, store_.atom(library_name(*link))};
    const std::size_t index = link->own_module.value_or(programs.size());
    if (!original || index >= programs.size() || link->is_lazy) break;
    if (programs[index]->find(key) != nullptr)
      return {Resolution::Kind::own, linked(modules_[index].name, key)};
    const std::vector<Import>& imports = programs[index]->imports;
    const auto next = std::ranges::find_if(imports, [&](const Import& other) {
      return std::ranges::count(other.predicates, key) > 0;
    });
    if (next == imports.end()) break;
    link = &*next;
    position = std::ranges::find(link->predicates, key) - link->predicates.begin();
  }
  return {};
}

const Scopes::Module* Scopes::find(Atom module) const {
  const auto found = by_name_.find(module);
  return found == by_name_.end() ? nullptr : &modules_[found->second];
}

const Scopes::Module& Scopes::module_at(std::size_t item) const {
  return modules_[*std::ranges::partition_point(
      load_order_, [&](std::size_t index) { return modules_[index].end_item <= item; })];
}

Atom Scopes::module_of(PredicateKey linked_key) const {
  const Atom module = source_name(store_, linked_key.name).module;
  return module ? module : home();
}

PredicateKey Scopes::linked(Atom module, PredicateKey key) const {
  return {module == home() ? key.name : linked_name(store_, module, key.name), key.arity};
}

Resolution Scopes::resolve(Atom module, PredicateKey key) const {
  if (is_linked(key.name)) return {Resolution::Kind::own, key};
  const Module* scope = find(module);
  if (scope == nullptr && module != user_) {
    return {module.text() == "system" ? Resolution::Kind::system : Resolution::Kind::unknown, key};
  }
  if (scope != nullptr) {
    if (const auto found = scope->names.find(key); found != scope->names.end()) {
      return found->second.kind == Resolution::Kind::unknown
                 ? Resolution{Resolution::Kind::unknown, key}
                 : found->second;
    }
  }
  if (multifile_.contains(key) || may_appear(key)) return {Resolution::Kind::unknown, key};
  // Every module falls back on `user`, into which the root may have been imported.
  const Module& root = modules_.front();
  if (scope == &root) return {Resolution::Kind::system, key};
  if (root.name == user_) return resolve(user_, key);
  const bool may_be_exported = !is_global(key) && std::ranges::count(root.exports, key) > 0;
  return {may_be_exported ? Resolution::Kind::unknown : Resolution::Kind::system, key};
}

}  // namespace burnish
