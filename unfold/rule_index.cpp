#include "unfold/rule_index.hpp"

#include <algorithm>

#include "program/goal.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

// With no more functors than this, tests in a row are as quick as an index.
constexpr std::size_t max_functors_in_a_row = 4;

// The goals of a clause that test the functor of an argument.
struct FunctorTest {
  std::size_t first = 0;
  std::size_t count = 0;
  Term pattern;
};

// It is looked for only among leading goals that bind nothing of the caller's.
FunctorTest find_functor_test(const Clause& clause, std::size_t column) {
  const std::vector<Term> goals = operands(clause.body, atoms::comma);
  const Term argument = clause.head.arg(column);
  std::unordered_set<Term> seen(clause.head.args().begin(), clause.head.args().end());
  const auto is_new = [&](Term arg) { return arg.is_variable() && seen.insert(arg).second; };
  for (std::size_t i = 0; i + 1 < goals.size(); ++i) {
    const Term test = goals[i];
    const Term next = goals[i + 1];
    if (test.is(atoms::identical, 2)) {
      if (test.arg(0) == argument && test.arg(1).is_atomic()) return {i, 1, test.arg(1)};
      continue;
    }
    if (!test.is("nonvar", 1) || !next.is(atoms::equals, 2) || next.arg(0) != test.arg(0) ||
        !next.arg(1).is_compound() || !std::ranges::all_of(next.arg(1).args(), is_new))
      break;
    if (test.arg(0) == argument) return {i, 2, next.arg(1)};
    ++i;
  }
  return {};
}

std::size_t count_functors(const Predicate& predicate, std::size_t column) {
  std::unordered_set<Term> constants;
  std::unordered_set<PredicateKey> functors;
  for (const Clause& clause : predicate.clauses) {
    const Term pattern = find_functor_test(clause, column).pattern;
    if (!pattern) continue;
    if (pattern.is_compound()) {
      functors.insert(key_of(pattern));
    } else {
      constants.insert(pattern);
    }
  }
  return constants.size() + functors.size();
}

std::vector<Clause> index_on(Store& store, const Predicate& predicate, std::size_t column) {
  const auto if_unbound = [&](Clause clause, Term body) {
    clause.body =
        store.compound(atoms::comma, {store.compound("var", {clause.head.arg(column)}), body});
    return clause;
  };
  std::vector<Clause> clauses;
  std::vector<Clause> if_bound;
  for (Clause clause : predicate.clauses) {
    const FunctorTest test = find_functor_test(clause, column);
    if (test.pattern) {
      std::vector<Term> goals = operands(clause.body, atoms::comma);
      const auto first = goals.begin() + static_cast<std::ptrdiff_t>(test.first);
      goals.erase(first, first + static_cast<std::ptrdiff_t>(test.count));
      goals.insert(goals.begin(),
                   store.compound(atoms::equals, {clause.head.arg(column), test.pattern}));
      clause.body = conjunction_of(store, goals);
      if_bound.push_back(clause);
    } else if (if_bound.empty()) {
      clauses.push_back(clause);
    } else {
      clauses.push_back(if_unbound(clause, clause.body));
      if_bound.push_back(clause);
    }
  }
  const Clause& last = predicate.clauses.back();
  if (!last.is_made)
    clauses.push_back(if_unbound(last, store.compound(atoms::comma, {atoms::cut, atoms::fail})));
  clauses.insert(clauses.end(), if_bound.begin(), if_bound.end());
  return clauses;
}

}  // namespace

std::vector<Clause> indexed_clauses(Store& store, const Predicate& predicate) {
  const auto has_plain_head = [](const Clause& clause) { return is_most_general(clause.head); };
  if (!predicate.has_rules || !std::ranges::all_of(predicate.clauses, has_plain_head))
    return predicate.clauses;
  std::optional<std::size_t> best;
  std::size_t most = max_functors_in_a_row;
  for (std::size_t column = 0; column < predicate.clauses.front().head.arity(); ++column) {
    const std::size_t count = count_functors(predicate, column);
    if (count > most) best = column;
    most = std::max(most, count);
  }
  return best ? index_on(store, predicate, *best) : predicate.clauses;
}

}  // namespace burnish
