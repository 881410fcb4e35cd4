#include "program/loading/modules.hpp"

#include <algorithm>
#include <array>

#include "program/loading/hazards.hpp"
#include "program/loading/indicators.hpp"
#include "program/loading/search_paths.hpp"
#include "program/loading/sentence_stream.hpp"
#include "program/loading/syntax_directives.hpp"
#include "term/traverse.hpp"
#include "term/unify.hpp"

namespace burnish::loading {
namespace {

struct KnownLibrary {
  std::string_view name;
  std::string_view exports;
};

constexpr std::array known_operators{
    KnownLibrary{"clpfd", R"([op(760, yfx, #<==>), op(750, xfy, #==>), op(750, yfx, #<==),
        op(740, yfx, #\/), op(730, yfx, #\), op(720, yfx, #/\), op(710, fy, #\), op(450, xfx, ..),
        op(700, xfx, [#>, #<, #>=, #=<, #=, #\=, in, ins, in_set])])"},
    KnownLibrary{"clpb", "[op(300, fy, ~), op(500, yfx, #)]"},
    KnownLibrary{"record", "[op(1150, fx, record)]"},
    KnownLibrary{"persistency", "[op(1150, fx, persistent)]"},
    KnownLibrary{"coinduction", "[op(1150, fx, coinductive)]"},
    KnownLibrary{"chr", R"([op(1180, xfx, [==>, <=>]), op(1200, xfx, @), op(1190, xfx, pragma),
        op(1150, fx, [constraints, chr_constraint, chr_preprocessor, handler, rules, chr_type,
        chr_declaration, ?]), op(1100, xfx, \), op(500, yfx, #), op(1130, xfx, --->)])"},
};

constexpr std::array<std::string_view, 6> rewriting_libraries{
    "arithmetic", "chr", "coinduction", "lazy_lists", "settings", "dialect"};

// These expand only what stands in a test unit, what is meant for the sandbox, or
// directives that the builder follows.
bool has_harmless_expansion(std::string_view library) {
  return library == "plunit" || library == "sandbox" || library == "record" ||
         library == "persistency";
}

bool library_rewrites(std::string_view name, std::string_view text) {
  const std::string_view family = name.substr(0, name.find('/'));
  if (std::ranges::find(rewriting_libraries, family) != rewriting_libraries.end()) return true;
  return !has_harmless_expansion(name) &&
         (text.find("\nsystem:term_expansion(") != std::string_view::npos ||
          text.find("\nuser:term_expansion(") != std::string_view::npos);
}

Interface presumed_interface(Store& store, const Lookup& lookup) {
  Interface interface;
  if (!lookup.is_library) return interface;
  for (const auto& [name, exports] : known_operators) {
    if (lookup.name != name && lookup.name != "clp/" + std::string(name)) continue;
    Sources sources;
    Diagnostics ignored;
    const SourceFile& file = sources.add(lookup.name, std::string(exports));
    if (const auto list = read_sentence(store, file, SyntaxSettings(store), ignored)) {
      interface = interface_of_exports(store, list->term);
    }
  }
  interface.rewrites_sentences = library_rewrites(lookup.name, "");
  return interface;
}

// The export list of the module declaration that opens a file, or no term.
Term read_header(Store& store, SentenceStream& stream, const SharedSyntax& syntax) {
  while (const auto reading = stream.next(syntax, false)) {
    const Term goal = directive_goal(reading->item.sentence.term, store.dialect());
    if (!goal) break;
    if (goal.is("module", 2) || goal.is("module", 3)) return goal.arg(1);
    if (!goal.is("encoding", 1) && !goal.is("if", 1) && !goal.is("expects_dialect", 1)) break;
  }
  return {};
}

bool defines_global_expansion(Term clause) {
  const Qualified whole = strip_module(clause);
  const bool is_rule = whole.term.is(atoms::neck, 2) || whole.term.is(atoms::single_sided_neck, 2);
  const auto [head, module] = strip_module(is_rule ? whole.term.arg(0) : whole.term, whole.module);
  return module && (module.is("user", 0) || module.is("system", 0)) && head.is_callable() &&
         is_expansion_hook(key_of(head));
}

void add_exported(Term indicators, Interface& interface) {
  for (const Qualified& part : declared_parts(indicators)) {
    const auto key = parse_indicator(part.term);
    if (key && !part.module && std::ranges::count(interface.predicates, *key) == 0) {
      interface.predicates.push_back(*key);
    }
  }
}

void apply_selector(Term selector, const Interface& from, bool is_except, Interface& selected) {
  if (selector.is("op", 3)) {
    const auto matches = [&](Term declaration) { return is_instance(declaration, selector); };
    if (is_except) {
      std::erase_if(selected.operators, matches);
    } else if (selector.is_ground()) {
      selected.operators.push_back(selector);
    } else {
      std::ranges::copy_if(from.operators, std::back_inserter(selected.operators), matches);
    }
    return;
  }
  const bool is_renamed = selector.is("as", 2) && selector.arg(1).is_atom();
  const auto key = parse_indicator(is_renamed ? selector.arg(0) : selector);
  if (!key) return;
  // Only the first, since an earlier `as` may have given its name to another.
  if (const auto found = std::ranges::find(selected.predicates, *key);
      is_except && found != selected.predicates.end()) {
    selected.predicates.erase(found);
  }
  if (is_renamed) selected.predicates.push_back({selector.arg(1).name(), key->arity});
  if (!is_except && !is_renamed) selected.predicates.push_back(*key);
}

}  // namespace

Interface interface_of_exports(Store& store, Term exports) {
  Interface interface {
    .is_module = true
  };
  for (const Term element : one_or_many(exports)) {
    if (const auto key = parse_indicator(element)) interface.predicates.push_back(*key);
    if (!element.is("op", 3)) continue;
    const Term names = element.arg(2);
    for (const Term name : names == atoms::nil ? std::vector{names} : one_or_many(names)) {
      interface.operators.push_back(replace_argument(store, element, 2, name));
    }
  }
  return interface;
}

Interface select_imports(const Interface& interface, Term selection) {
  Interface selected = interface;
  if (!selection || selection.is("all", 0)) return selected;
  const bool is_except = selection.is("except", 1);
  if (!is_except) {
    selected.predicates.clear();
    selected.operators.clear();
  }
  for (const Term selector : one_or_many(is_except ? selection.arg(0) : selection)) {
    apply_selector(selector, interface, is_except, selected);
  }
  return selected;
}

const Interface& ModuleReader::interface_of(const Lookup& lookup) {
  const std::string key = lookup.path ? file_identity(*lookup.path)
                                      : (lookup.is_library ? "library " : " ") + lookup.name;
  // The entry is there while its file is read, which ends a cycle of modules.
  const auto [place, is_new] = known_.try_emplace(key);
  if (is_new && lookup.path) read(lookup, place->second);
  if (is_new && !lookup.path) place->second = presumed_interface(store_, lookup);
  return place->second;
}

bool ModuleReader::declares_module(const SourceFile& file) {
  Sources sources;
  Diagnostics ignored;
  SentenceStream stream(store_, sources, file, ignored);
  return static_cast<bool>(read_header(store_, stream, std::make_shared<SyntaxSettings>(store_)));
}

void ModuleReader::read(const Lookup& lookup, Interface& interface) {
  Sources sources;
  Diagnostics ignored;
  const SourceFile* file = read_source(sources, lookup.path.value_or(""), {}, ignored);
  if (file == nullptr) return;
  SentenceStream stream(store_, sources, *file, ignored);
  const auto syntax = std::make_shared<SyntaxSettings>(store_);
  if (const Term exports = read_header(store_, stream, syntax)) {
    interface = interface_of_exports(store_, exports);
  }
  interface.rewrites_sentences = lookup.is_library
                                     ? library_rewrites(lookup.name, file->text)
                                     : std::ranges::any_of(interface.predicates, is_expansion_hook);
  if (!interface.is_module) return;
  if (lookup.is_library && file->text.find("reexport") == std::string::npos) return;
  for (const Term declaration : interface.operators) define_operators(declaration, {}, *syntax);
  while (const auto reading = stream.next(syntax, true)) {
    const Term term = reading->item.sentence.term;
    if (const Term goals = directive_goal(term, store_.dialect())) {
      for (const Term goal : operands(goals, atoms::comma)) {
        if (goal.is("op", 3)) define_operators(goal, {}, *syntax);
        if (goal.is("op", 3) && goal.arg(2).is(atoms::colon, 2)) interface.global.push_back(goal);
        if (goal.is("export", 1) && !lookup.is_library) add_exported(goal.arg(0), interface);
        follow_load(goal, *file, *syntax, lookup.is_library, interface);
      }
    } else if (!lookup.is_library && defines_global_expansion(term)) {
      interface.rewrites_sentences = true;
    }
  }
}

void ModuleReader::follow_load(Term goal, const SourceFile& file, SyntaxSettings& syntax,
                               bool is_library, Interface& interface) {
  const auto load = parse_load_goal(goal);
  if (!load) return;
  const bool is_reexport = load->is_reexport;
  if (is_library && !is_reexport) return;
  for (const auto& [specification, into] : load->files) {
    Lookup lookup = paths_ != nullptr ? paths_->find(specification, file)
                                      : find_source(specification, file, library_paths_);
    lookup.is_library = lookup.is_library || is_library;
    const Interface loaded = select_imports(interface_of(lookup), load->selection);
    for (const Term declaration : loaded.operators) define_operators(declaration, {}, syntax);
    for (const Term declaration : loaded.global) {
      if (std::ranges::count(interface.global, declaration) == 0) {
        interface.global.push_back(declaration);
      }
    }
    // A library rewrites only the sentences of those who import it.
    if (is_reexport || !lookup.is_library)
      interface.rewrites_sentences |= loaded.rewrites_sentences;
    if (!is_reexport) continue;
    std::ranges::copy(loaded.predicates, std::back_inserter(interface.predicates));
    std::ranges::copy(loaded.operators, std::back_inserter(interface.operators));
  }
}

}  // namespace burnish::loading
