#include "unfold/library.hpp"

#include <algorithm>
#include <array>
#include <unordered_set>
#include <utility>

#include "program/goal.hpp"
#include "program/linked_names.hpp"
#include "program/loading/files.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

struct KnownLibrary {
  std::string_view name;
  std::string_view module;
};
constexpr std::array<KnownLibrary, 10> known_libraries{{{"apply", "apply"},
                                                        {"lists", "lists"},
                                                        {"option", "swi_option"},
                                                        {"pairs", "pairs"},
                                                        {"assoc", "assoc"},
                                                        {"ordsets", "ordsets"},
                                                        {"error", "error"},
                                                        {"sort", "sort"},
                                                        {"dcg/basics", "dcg_basics"},
                                                        {"dcg/high_order", "dcg_high_order"}}};

// Where a library can use a builtin of the system's own or else plain Prolog, the plain Prolog says
// what both mean.
std::string with_portable_branches(std::string text) {
  constexpr std::string_view test = "\n:- if(current_predicate('$";
  constexpr std::string_view decided = "\n:- if(false). %";
  for (std::size_t at = text.find(test); at != std::string::npos; at = text.find(test, at)) {
    const std::size_t end = text.find("\n:- endif.", at);
    const bool has_alternative = text.find("\n:- else.", at) < end;
    if (has_alternative) text.replace(at, decided.size(), decided);
    ++at;
  }
  return text;
}

// Spares reading a library that cannot have the predicate.
bool may_export(const SourceFile& file, Atom name) {
  const std::string_view text = file.text;
  const std::size_t start = text.find(":- module(");
  if (start == std::string_view::npos) return false;
  const std::string_view header = text.substr(start, text.find("]).", start) - start);
  return header.find(std::string(name.text()) + '/') != std::string_view::npos;
}

bool is_exported(const Program& program, PredicateKey key) {
  return std::ranges::find(program.exports, key) != program.exports.end();
}

const Predicate* plain_predicate(const Program& program, PredicateKey key) {
  const Predicate* predicate = program.find(key);
  if (predicate == nullptr || !predicate->is_plain() || predicate->clauses.empty()) return nullptr;
  // An expansion hook changes only what follows it.
  const Span end = program.items[predicate->clauses.back().item].sentence.span;
  const bool is_before_hooks =
      program.irregularity.empty() || end.offset < program.irregularity_span.offset;
  return is_before_hooks ? predicate : nullptr;
}

}  // namespace

Library::Library(const Scopes& scopes, const Linker& linker, std::vector<std::string> folders)
    : store_(scopes.store()), scopes_(scopes), linker_(linker), options_{std::move(folders)} {
  if (store_.dialect() != Dialect::swi || !scopes.may_autoload()) return;
  for (const auto& [name, module] : known_libraries) {
    if (scopes.find(store_.atom(module)) == nullptr)
      sources_.push_back({store_.atom(name), store_.atom(module)});
  }
}

bool Library::knows_something(Term goal) {
  return !std::ranges::all_of(goal.args(), &Term::is_variable);
}

Library::Call Library::enter(Atom module, const Resolution& resolution, Term goal) {
  const Scopes::Module* scope = scopes_.find(module);
  if (!knows_something(goal) ||
      (resolution.kind == Resolution::Kind::system && scope != nullptr && scope->lacks_an_import)) {
    return {};
  }
  const Export found = find_export(resolution);
  if (found.predicate == nullptr) return {};
  const auto args = qualified_arguments(store_, module, goal, *found.predicate);
  const bool has_closure = has_meta_arguments(*found.predicate);
  // Under another name it takes its closures from the library's module.
  const bool is_renamed = resolution.key.name != goal.name();
  if (!args || (has_closure && (is_renamed || !found.is_self_contained))) return {};
  return {store_.callable(linked_name(store_, found.module, resolution.key.name), *args),
          has_closure};
}

Library::Export Library::find_export(const Resolution& resolution) {
  const std::scoped_lock lock(lock_);
  Source* source = exporter(resolution);
  const Program* program = source == nullptr ? nullptr : program_of(*source);
  const Predicate* predicate =
      program == nullptr ? nullptr : plain_predicate(*program, resolution.key);
  if (predicate == nullptr) return {};
  const PredicateKey key{linked_name(store_, source->module, resolution.key.name),
                         resolution.key.arity};
  return {source->module, predicate, has_meta_arguments(*predicate) && is_self_contained(key)};
}

Library::Source* Library::exporter(const Resolution& resolution) {
  if (resolution.kind == Resolution::Kind::library) {
    const auto found = std::ranges::find(sources_, resolution.library, &Source::library);
    return found == sources_.end() ? nullptr : &*found;
  }
  if (resolution.kind != Resolution::Kind::system) return nullptr;
  const auto [place, is_new] = autoloaded_from_.try_emplace(resolution.key);
  for (auto source = sources_.begin(); is_new && source != sources_.end(); ++source) {
    const SourceFile* file = is_autoloaded(source->library.text()) ? file_of(*source) : nullptr;
    if (file == nullptr || !may_export(*file, resolution.key.name)) continue;
    const Program* program = program_of(*source);
    if (program != nullptr && is_exported(*program, resolution.key))
      return place->second = &*source;
  }
  return place->second;
}

Library::Source* Library::source_of_module(Atom module) {
  const auto found = std::ranges::find(sources_, module, &Source::module);
  return found == sources_.end() ? nullptr : &*found;
}

const SourceFile* Library::file_of(Source& source) {
  if (std::exchange(source.was_sought, true)) return source.file;
  for (const std::string& folder : options_.library_paths) {
    Sources read;
    Diagnostics ignored;
    const std::string path = folder + '/' + std::string(source.library.text()) + ".pl";
    if (const SourceFile* file = loading::read_source(read, path, {}, ignored))
      return source.file = &files_.add(path, with_portable_branches(file->text));
  }
  return nullptr;
}

const Program* Library::program_of(Source& source) {
  if (!source.program && file_of(source) != nullptr) {
    Diagnostics diagnostics;
    source.program = load_program(store_, files_, *source.file, options_, diagnostics);
    if (diagnostics.has_errors() || source.program->module != source.module)
      source.program.emplace();
  }
  return source.program ? &*source.program : nullptr;
}

std::optional<Resolution> Library::resolve(Atom module, PredicateKey key) {
  Source* source = source_of_module(module);
  if (source == nullptr) return std::nullopt;
  const std::scoped_lock lock(lock_);
  const Program* program = program_of(*source);
  if (program == nullptr || !program->module) return std::nullopt;
  if (program->find(key) != nullptr) {
    return Resolution{
        is_exported(*program, key) ? Resolution::Kind::library : Resolution::Kind::unknown, key,
        source->library};
  }
  for (const Import& import : program->imports) {
    if (std::ranges::count(import.predicates, key) > 0)
      return Resolution{Resolution::Kind::library, key, store_.atom(library_name(import))};
  }
  return Resolution{Resolution::Kind::system, key};
}

const Library::Definition* Library::find(PredicateKey linked_key) {
  const std::scoped_lock lock(lock_);
  if (const auto known = definitions_.find(linked_key); known != definitions_.end())
    return &known->second;
  const SourceName name = source_name(store_, linked_key.name);
  Source* source = source_of_module(name.module);
  const Program* program = source == nullptr ? nullptr : program_of(*source);
  const Predicate* own =
      program == nullptr ? nullptr : program->find({name.name, linked_key.arity});
  if (own == nullptr) return nullptr;
  Predicate predicate = *own;
  predicate.key = linked_key;
  for (Clause& clause : predicate.clauses) {
    clause.head = store_.callable(linked_key.name, clause.head.args());
    clause.body = map_goals(store_, source->module, clause.body, [&](Atom module, Term goal) {
      return module == source->module ? link_goal(*source, goal) : qualified(store_, module, goal);
    });
  }
  return &definitions_.emplace(linked_key, Definition{program, std::move(predicate)}).first->second;
}

Term Library::link_goal(Source& source, Term goal) {
  if (!goal.is_callable()) return qualified(store_, source.module, goal);
  if (linker_.is_portable(resolve(source.module, key_of(goal)).value_or(Resolution()), goal))
    return goal;
  const Predicate* own = plain_predicate(*program_of(source), key_of(goal));
  if (own == nullptr || has_meta_arguments(*own)) return qualified(store_, source.module, goal);
  return store_.callable(linked_name(store_, source.module, goal.name()), goal.args());
}

// Whether a copy of the predicate needs nothing that the library keeps to itself.
bool Library::is_self_contained(PredicateKey linked_key) {
  const auto [place, is_new] = is_self_contained_.try_emplace(linked_key, true);
  bool& is_contained = place->second;
  std::unordered_set<PredicateKey> reached{linked_key};
  for (std::vector pending{linked_key}; is_new && is_contained && !pending.empty();) {
    const Definition& definition = *find(pending.back());
    pending.pop_back();
    for (const Clause& clause : definition.predicate.clauses) {
      for_each_subterm(clause.body, [&](Term goal) {
        const InModule inner = innermost(Atom(), goal);
        if (inner.module && inner.goal.is_callable()) {
          const Resolution meaning =
              resolve(inner.module, key_of(inner.goal)).value_or(Resolution());
          // A library's module that is not loaded yet falls back on `user`.
          const bool may_be_hidden =
              !scopes_.is_global(key_of(inner.goal)) &&
              (meaning.kind != Resolution::Kind::library || is_autoloaded(meaning.library.text()));
          is_contained = is_contained && !may_be_hidden &&
                         (meaning.kind == Resolution::Kind::library ||
                          linker_.is_described(meaning, inner.goal));
        } else if (goal.is_callable() && is_linked(goal.name()) &&
                   reached.insert(key_of(goal)).second) {
          pending.push_back(key_of(goal));
        }
        return is_control_construct(goal);
      });
    }
  }
  return is_contained;
}

}  // namespace burnish
