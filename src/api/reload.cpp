#include "api/reload.hpp"

#include <algorithm>

#include "unfold/linker.hpp"

namespace burnish {
namespace {

std::vector<Term> all_but_clauses(const Program& program) {
  std::vector<Term> sentences;
  for (const Item& item : program.items) {
    if (item.kind != Item::Kind::clause) sentences.push_back(item.sentence.term);
  }
  return sentences;
}

bool have_same_imports(const Program& left, const Program& right) {
  return std::ranges::equal(left.imports, right.imports, [](const Import& a, const Import& b) {
    return a.path == b.path && a.predicates == b.predicates;
  });
}

bool are_declared_alike(const Predicate& left, const Predicate& right) {
  const auto declaration = [](const Predicate& predicate) {
    return std::tie(predicate.is_dynamic, predicate.is_multifile, predicate.is_tabled,
                    predicate.has_rules, predicate.meta_declaration, predicate.irregularity);
  };
  return declaration(left) == declaration(right);
}

bool have_same_clauses(const Predicate& left, const Predicate& right) {
  return std::ranges::equal(left.clauses, right.clauses, [](const Clause& a, const Clause& b) {
    return a.head == b.head && a.body == b.body && a.is_made == b.is_made;
  });
}

std::optional<std::vector<PredicateKey>> edited_predicates(const Input& input,
                                                           const Program& edited) {
  const Program& old = input.program;
  if (all_but_clauses(old) != all_but_clauses(edited) || old.irregularity != edited.irregularity ||
      !have_same_imports(old, edited) || changes_fractions(old) != changes_fractions(edited))
    return std::nullopt;
  for (const Predicate& before : old.predicates()) {
    const Predicate* after = edited.find(before.key);
    if (after == nullptr || !are_declared_alike(before, *after)) return std::nullopt;
  }
  const std::vector<PredicateKey> types = input.assertions.declared_types();
  std::vector<PredicateKey> keys;
  for (const Predicate& after : edited.predicates()) {
    const Predicate* before = old.find(after.key);
    if (before != nullptr && have_same_clauses(*before, after)) continue;
    // The assertions would have to be read again.
    if ((before == nullptr && input.assertions.origin(after.key)) ||
        std::ranges::count(types, after.key) > 0)
      return std::nullopt;
    keys.push_back(after.key);
  }
  return keys;
}

}  // namespace

std::optional<std::vector<PredicateKey>> reload_clauses(Input& input,
                                                        const std::vector<std::string>& files,
                                                        const LoadOptions& options,
                                                        Diagnostics& diagnostics) {
  Sources sources;
  Diagnostics found;
  Project project = load_project(input.store, sources, files, options, found);
  if (found.has_errors() || project.modules.size() != 1) return std::nullopt;
  Program edited = link_project(input.store, project, input.assertions);
  auto keys = has_qualifiers(edited) ? std::nullopt : edited_predicates(input, edited);
  if (!keys) return keys;

  // The analysis holds on to the program, and takes new predicates to be its last.
  Program& program = input.program;
  for (const Predicate& predicate : edited.predicates())
    program.find_or_add(predicate.key) = predicate;
  program.items = std::move(edited.items);
  program.imports = std::move(edited.imports);
  program.exports = std::move(edited.exports);
  program.irregularity_span = edited.irregularity_span;
  program.scopes = edited.scopes;
  input.project = std::move(project);
  input.reloaded_sources = std::move(sources);
  if (!input.has_stated_entries) choose_default_entries(input);
  for (const Diagnostic& diagnostic : found.all()) diagnostics.add(diagnostic);
  return keys;
}

}  // namespace burnish
