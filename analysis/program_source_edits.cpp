// An edit of one predicate can change the definitions of others: it may assert them, or give a
// meaning to a goal of theirs.
#include <algorithm>

#include "analysis/program_source.hpp"
#include "term/traverse.hpp"

namespace burnish {

Change ProgramSource::follow_edits(std::span<const PredicateKey> edited) {
  Change change{{edited.begin(), edited.end()}};
  follow_assertions(edited, change);
  follow_new_predicates(change);
  for (const PredicateKey key : change.predicates) definitions_.erase(key);
  return change;
}

void ProgramSource::follow_assertions(std::span<const PredicateKey> edited, Change& change) {
  if (!asserted_) return;
  std::unordered_set<PredicateKey> found;
  const auto asserts = [&](const Clause& clause) { return add_asserted(clause.body, found); };
  const auto matters = [&](PredicateKey key) {
    const Predicate* predicate = program_.find(key);
    return asserters_.contains(key) ||
           (predicate != nullptr && std::ranges::any_of(predicate->clauses, asserts));
  };
  if (std::ranges::none_of(edited, matters)) return;
  const std::unordered_set<PredicateKey> before = std::move(*asserted_);
  asserted_.reset();
  asserters_.clear();
  for (const Predicate& predicate : program_.predicates()) {
    if (is_asserted(predicate.key) != before.contains(predicate.key))
      change.predicates.push_back(predicate.key);
  }
  change.affects_hidden_calls = asserted_ != before;
}

void ProgramSource::follow_new_predicates(Change& change) {
  const std::deque<Predicate>& predicates = program_.predicates();
  std::unordered_set<Atom> names;
  while (known_predicates_ < predicates.size())
    names.insert(predicates[known_predicates_++].key.name);
  if (names.empty()) return;
  change.affects_hidden_calls = true;
  const auto is_new = [&](Term part) { return part.is_callable() && names.contains(part.name()); };
  const auto mentions_one = [&](const Clause& clause) { return has_subterm(clause.body, is_new); };
  for (const Predicate& predicate : predicates) {
    if (std::ranges::any_of(predicate.clauses, mentions_one))
      change.predicates.push_back(predicate.key);
  }
}

}  // namespace burnish
