// The part of a Load that serves the programs which Burnish runs inside: clauses that a host has
// replaced, and the directives of library(burnish).
#include <algorithm>

#include "program/loading/load.hpp"
#include "program/writing/links.hpp"

namespace burnish::loading {

bool Load::is_replaced(const Item& item) {
  const std::vector<GivenClauses>& all = session_.options.replacements;
  if (all.empty() || index_ != 0) return false;
  const writing::Definition defined = writing::defined_by(item.sentence.term);
  if (!defined.key.name || !is_here(defined.module)) return false;
  const auto found = std::ranges::find_if(all, [&](const GivenClauses& given) {
    return given.arity == defined.key.arity && store_.atom(given.name) == defined.key.name;
  });
  if (found != all.end()) add_replacement(*found);
  return found != all.end();
}

void Load::add_replacement(const GivenClauses& given) {
  if (!replacements_added_.insert(&given).second) return;
  const SourceFile& file = session_.sources.add(given.clauses->name, given.clauses->text);
  for (Sentence& clause : given_sentences(store_, *given.clauses, file))
    add_clause({Item::Kind::clause, std::move(clause), {}, syntax_});
}

// Residual code needs nothing of Burnish, so the library is not loaded, and its directive for
// specializing a file as it loads is an entry.
bool Load::follow_own_library(Item& item) {
  if (store_.dialect() != Dialect::swi || is_printing()) return false;
  const Term goal = item.sentence.term.arg(0);
  if (uses_own_library_ && (goal.is("specialize", 1) || goal.is("specialize", 2))) {
    Item entry = directive_like(item, store_.compound("entry", {goal.arg(0)}));
    entry.kind = Item::Kind::assertion;
    builder_.add_assertion(std::move(entry), std::nullopt);
    return true;
  }
  const auto load = parse_load_goal(goal);
  const auto is_own = [](const LoadGoal::File& file) {
    return file.specification.is("library", 1) && file.specification.arg(0).is("burnish", 0);
  };
  if (!load || std::ranges::none_of(load->files, is_own)) return false;
  uses_own_library_ = true;
  for (const LoadGoal::File& file : load->files) {
    if (!is_own(file)) add_directive(directive_like(item, load_goal_for(store_, *load, file)));
  }
  return true;
}

}  // namespace burnish::loading
