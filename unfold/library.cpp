#include "unfold/library.hpp"

#include <algorithm>
#include <unordered_set>

#include "program/call_graph.hpp"
#include "program/goal.hpp"
#include "program/loader.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

std::unordered_set<Atom> names_in(const Program& program) {
  std::unordered_set<Atom> names;
  for (const Item& item : program.items) {
    for_each_subterm(item.sentence.term, [&](Term part) {
      if (part.is_callable()) names.insert(part.name());
      return true;
    });
  }
  return names;
}

bool may_use_a_closure(const std::unordered_set<Atom>& names, const AssertionTable& assertions) {
  return std::ranges::any_of(assertions.predicates(), [&](PredicateKey key) {
    const std::span<const ArgumentUse> uses = assertions.argument_uses(key);
    return !uses.empty() && uses.front().extra > 0 && key.name != atoms::call &&
           names.contains(key.name);
  });
}

std::unordered_set<PredicateKey> reached_from_exports(const Program& library) {
  const CallGraph graph(library);
  std::unordered_set<PredicateKey> reached;
  std::vector<PredicateKey> pending = library.exports;
  while (!pending.empty()) {
    const PredicateKey key = pending.back();
    pending.pop_back();
    if (library.find(key) == nullptr || !reached.insert(key).second) continue;
    pending.insert(pending.end(), graph.callees(key).begin(), graph.callees(key).end());
  }
  return reached;
}

bool is_imported_from_elsewhere(const Program& program, PredicateKey key) {
  return std::ranges::any_of(program.imports, [&](const Import& import) {
    const bool is_apply = import.is_library && import.specification.arity() == 1 &&
                          import.specification.arg(0).is("apply", 0);
    return !import.was_found || (!is_apply && std::ranges::count(import.predicates, key) > 0);
  });
}

}  // namespace

Library::Library(Store& store, const Program& program, const AssertionTable& assertions)
    : program_(program) {
  if (store.dialect() != Dialect::swi) return;
  const std::unordered_set<Atom> names = names_in(program);
  if (!may_use_a_closure(names, assertions)) return;
  const LoadOptions options;
  for (const std::string& folder : options.library_paths) {
    Diagnostics diagnostics;
    const std::string file = folder + "/apply.pl";
    source_ = load_program(store, sources_, {&file, 1}, options, diagnostics);
    used_ = reached_from_exports(source_);
    const bool has_private_name = std::ranges::any_of(used_, [&](PredicateKey used) {
      const auto is_namesake = [&](PredicateKey key) { return key.name == used.name; };
      return names.contains(used.name) && std::ranges::none_of(source_.exports, is_namesake);
    });
    if (!diagnostics.has_errors() && !has_private_name && means_the_same_in(program, assertions))
      return;
    used_.clear();
  }
}

// Its clauses will stand in the program's module, where what they call must mean what it does in
// theirs.
bool Library::means_the_same_in(const Program& program, const AssertionTable& assertions) const {
  bool is_same = true;
  for (const PredicateKey used : used_) {
    const Predicate& predicate = *source_.find(used);
    is_same = is_same && predicate.is_plain();
    for (const Clause& clause : predicate.clauses) {
      // An expansion hook changes only what follows it.
      const Span place = source_.items[clause.item].sentence.span;
      is_same = is_same &&
                (source_.irregularity.empty() || place.offset < source_.irregularity_span.offset);
      for_each_subterm(clause.body, [&](Term goal) {
        if (is_control_construct(goal) || !goal.is_callable() || goal.arity() == 0)
          return goal.is_callable();
        const PredicateKey key = key_of(goal);
        const bool is_described = assertions.origin(key) && (goal.name() == atoms::call ||
                                                             assertions.argument_uses(key).empty());
        is_same = is_same && program.find(key) == nullptr &&
                  (source_.find(key) != nullptr || is_described);
        return false;
      });
    }
  }
  return is_same;
}

const Predicate* Library::definition_of(Term goal) const {
  const PredicateKey key = key_of(goal);
  if (!used_.contains(key) || program_.find(key) != nullptr) return nullptr;
  const Predicate* predicate = source_.find(key);
  if (std::ranges::count(source_.exports, key) == 0) return predicate;
  const bool has_known_closure = goal.arg(0).is_callable() && !goal.arg(0).is(atoms::colon, 2);
  return has_known_closure && !is_imported_from_elsewhere(program_, key) ? predicate : nullptr;
}

}  // namespace burnish
