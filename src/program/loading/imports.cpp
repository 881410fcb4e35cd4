// The part of a Load that follows the loading of libraries and modules.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "program/goal.hpp"
#include "program/loading/load.hpp"
#include "term/traverse.hpp"

namespace burnish::loading {
namespace {

constexpr std::size_t max_open_modules = 500;

bool acts_while_loading(const Program& program) {
  constexpr std::array<std::string_view, 17> declarations{
      "module",      "op",  "dynamic", "discontiguous", "multifile", "meta_predicate",
      "table",       "det", "export",  "thread_local",  "public",    "encoding",
      "style_check", "if",  "elif",    "else",          "endif"};
  return std::ranges::any_of(program.items, [&](const Item& item) {
    if (item.kind != Item::Kind::directive) return false;
    const Term goal = item.sentence.term.arg(0);
    return goal.is_callable() && !parse_load_goal(goal) &&
           std::ranges::count(declarations, goal.name().text()) == 0;
  });
}

// Until an autoloaded predicate is called, assertz/1 and retract/1 do not find it.
bool brings_dynamic(const Import& import, const Program& source) {
  return std::ranges::any_of(import.predicates, [&](PredicateKey key) {
    const Predicate* predicate = source.find(key);
    return predicate != nullptr && predicate->is_dynamic;
  });
}

}  // namespace

Lookup Load::find(Term specification, Span span) const {
  return session_.paths.find(specification, *span.file);
}

bool Load::is_module_file(const Lookup& lookup, Span span) {
  if (session_.purpose != Purpose::project || lookup.is_library || !lookup.path) {
    return session_.reader.interface_of(lookup).is_module;
  }
  if (session_.module_indexes.contains(file_identity(*lookup.path))) return true;
  const SourceFile* file = read_once(*lookup.path, span);
  return file != nullptr && session_.reader.declares_module(*file);
}

bool Load::is_here(Term module) const {
  const Atom own = scope_.module;
  return !module || (!setting_.is_in_tests && (own ? module == own : module.is("user", 0)));
}

// So that the text loads from any folder.
Term Load::name_libraries(Term goal, Span span) {
  return replace_load_goals(store_, goal, [&](const LoadGoal& load) {
    std::vector<Term> goals;
    bool has_changed = false;
    for (LoadGoal::File file : load.files) {
      const Lookup lookup = find(file.specification, span);
      if (lookup.is_library_by_place && is_module_file(lookup, span)) {
        file.specification = library_specification(store_, lookup);
        has_changed = true;
      }
      goals.push_back(load_goal_for(store_, load, file));
    }
    return has_changed ? conjunction_of(store_, goals) : Term();
  });
}

// The modules that a goal may load are part of the project, though nothing is known to be imported.
void Load::add_possible_imports(Term goal, Span span) {
  if (session_.purpose != Purpose::project) return;
  const bool was_uncertain = std::exchange(setting_.is_uncertain, true);
  replace_load_goals(store_, goal, [&](const LoadGoal& load) {
    for (const LoadGoal::File& file : load.files) {
      const Lookup lookup = find(file.specification, span);
      if (lookup.path && !lookup.is_library) add_import(file, load, span);
      if (lookup.name.empty() && !lookup.is_library) {
        diagnostics_.warning("not-followed", span,
                             "the result still needs the file that this loads");
      }
    }
    return Term();
  });
  setting_.is_uncertain = was_uncertain;
}

void Load::add_import(LoadGoal::File file, const LoadGoal& load, Span span) {
  const Lookup lookup = find(file.specification, span);
  Import import{.specification = file.specification,
                .is_library = lookup.is_library,
                .was_found = lookup.path.has_value(),
                .span = span,
                .path = lookup.path.value_or(""),
                .is_reexport = load.is_reexport && is_here(file.into) && !setting_.is_in_tests};
  const bool is_own = lookup.path && !lookup.is_library;
  const bool is_followed = is_own && !load.has_other_options && is_module_file(lookup, span);
  if (is_followed && session_.purpose == Purpose::project) {
    import.own_module = load_module(import.path, load, span);
  }
  if (!lookup.path) {
    if (!load.may_be_absent) diagnostics_.warning("missing-file", span, lookup.failure());
  } else if (is_own && !is_followed) {
    builder_.keep_program(fmt::format("it loads {} in a way not followed", import.path), span);
    if (session_.purpose == Purpose::project) {
      diagnostics_.warning("not-followed", span,
                           fmt::format("the result still needs the file {}", import.path));
    }
  }
  const Interface selected = select_imports(
      import.own_module ? session_.modules[*import.own_module].interface : session_.reader.interface_of(lookup),
      load.selection);
  if (selected.rewrites_sentences) {
    const std::string reason = fmt::format("it loads {}, which rewrites sentences", lookup.name);
    builder_.keep_program(reason, span);
    if (is_own && !scope_.module) session_.hazards.note_expansion(index_, span);
  }
  import_operators(selected, file.into, load, span);
  import_predicates(selected, file.into, load, import);
  if (load.is_lazy && import.own_module &&
      brings_dynamic(import, session_.modules[*import.own_module].program)) {
    diagnostics_.warning(
        "autoload", span,
        fmt::format(
            "once merged, the dynamic predicates of {} are imported here, not at their first call",
            import.path));
  }
  builder_.program().imports.push_back(std::move(import));
}

void Load::import_operators(const Interface& selected, Term into, const LoadGoal& load, Span span) {
  if (load.is_lazy) return;
  define(selected.global, span);
  std::vector<Term> operators = selected.operators;
  for (Term& declaration : operators) {
    if (is_here(into)) continue;
    declaration = replace_argument(store_, declaration, 2,
                                   store_.compound(atoms::colon, {into, declaration.arg(2)}));
  }
  define(operators, span);
}

void Load::import_predicates(const Interface& selected, Term into, const LoadGoal& load,
                             Import& import) {
  const bool is_certain = !setting_.is_uncertain && !setting_.is_in_tests && is_here(into);
  import.predicates = selected.predicates;
  import.is_lazy = load.is_lazy;
  for (const PredicateKey key : import.predicates) {
    const Atom name = original_name(load.selection, key);
    const bool is_known =
        is_certain && std::ranges::count(selected.uncertain, PredicateKey{name, key.arity}) == 0;
    import.original_names.push_back(is_known ? name : Atom());
    if (load.selection && load.selection.is_cons() && is_here(into))
      builder_.note_named_import(key);
    if (import.is_reexport) add_export(key, is_known);
  }
  if (!import.is_reexport) return;
  std::ranges::copy(selected.operators, std::back_inserter(interface().operators));
  interface().rewrites_sentences |= selected.rewrites_sentences;
}

void Load::add_export(PredicateKey key, bool is_certain) {
  if (!exported_.insert(key).second) return;
  builder_.program().exports.push_back(key);
  interface().predicates.push_back(key);
  if (!is_certain) interface().uncertain.push_back(key);
  if (is_expansion_hook(key)) interface().rewrites_sentences = true;
}

std::optional<std::size_t> Load::load_module(const std::string& path, const LoadGoal& load,
                                             Span span) {
  const std::string identity = file_identity(path);
  if (const auto known = session_.module_indexes.find(identity);
      known != session_.module_indexes.end()) {
    if (load.loads_again) {
      diagnostics_.warning("reload", span,
                           fmt::format("{} is loaded again, but merged only once", path));
    }
    return known->second;
  }
  if (session_.depth == max_open_modules) {
    diagnostics_.error("include", span,
                       fmt::format("modules are nested more than {} deep", max_open_modules));
    return std::nullopt;
  }
  const std::size_t index = session_.modules.size();
  const bool may_load_later =
      load.is_lazy || setting_.is_uncertain || session_.modules[index_].may_load_later;
  const auto nested = std::make_unique<Load>(session_);
  session_.modules[index].may_load_later = may_load_later;
  const SourceFile* const file = read_once(path, span);
  session_.module_indexes.emplace(identity, index);
  ++session_.depth;
  Program program = nested->run(std::span(&file, 1));
  --session_.depth;
  if (!program.module) {
    diagnostics_.error("module", span,
                       fmt::format("`:- if` skips the module declaration of {}", path));
  } else if (load.is_lazy && acts_while_loading(program)) {
    diagnostics_.warning(
        "autoload", span,
        fmt::format("once merged, {} runs its directives here, not at its first use", path));
  }
  session_.modules[index].program = std::move(program);
  adopt_global_operators(span);
  return index;
}

// Makes the module known under its file, which ends a cycle of imports.
void Load::register_module(Atom name, Span span) {
  Session::Module& own = session_.modules[index_];
  const auto other = std::ranges::find(session_.modules, name, &Session::Module::name);
  if (other != session_.modules.end()) {
    diagnostics_.error(
        "module-clash", span,
        fmt::format("the module {} is already defined by {}", name.text(), other->path));
  }
  own.name = name;
  own.path = unit_->name;
  session_.module_indexes.emplace(file_identity(own.path), index_);
}

}  // namespace burnish::loading
