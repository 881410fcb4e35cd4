#include "unfold/clauses.hpp"

#include <algorithm>

#include "program/goal.hpp"
#include "term/unify.hpp"

namespace burnish {
namespace {

constexpr int clash_depth = 3;

std::uint64_t symbol_hash(Term term) {
  return term.is_compound() ? mix_hash(term.name().hash(), term.arity()) : term.hash();
}

bool clashes(Term left, Term right, int depth) {
  if (left == right || left.is_variable() || right.is_variable()) return false;
  if (!same_functor(left, right) || (left.is_ground() && right.is_ground())) return true;
  for (std::size_t i = 0; depth > 0 && i < left.arity(); ++i) {
    if (clashes(left.arg(i), right.arg(i), depth - 1)) return true;
  }
  return false;
}

Term with_leading_unifications(Store& store, Term head, const Body& body) {
  Substitution bindings;
  for (const Term goal : body.commits ? body.guard : body.rest) {
    if (!goal.is(atoms::equals, 2)) break;
    bindings.unify(goal.arg(0), goal.arg(1));
  }
  return bindings.resolve(store, head);
}

// Whether indexing may tell the patterns apart where the goal has `term`. No term stands for a
// variable.
Term find_indexed(Term term, bool is_below_variable, const std::vector<Term>& patterns,
                  const VariableFacts& facts, int depth) {
  const auto is_open = [](Term pattern) { return !pattern || pattern.is_variable(); };
  if (std::all_of(patterns.begin() + 1, patterns.end(), is_open)) return {};
  if (term.is_ground() || depth == 0) return {};
  Term shape = term;
  if (term.is_variable()) {
    if (!is_below_variable && implies(facts.of(term.variable_id()), Facts::free)) return {};
    shape = patterns.front();
    const auto is_alike = [&](Term pattern) {
      return !is_open(pattern) && (pattern == shape || same_functor(pattern, shape));
    };
    if (!std::ranges::all_of(patterns, is_alike)) return term;
  }
  for (std::size_t i = 0; i < shape.arity(); ++i) {
    std::vector<Term> column;
    column.reserve(patterns.size());
    for (const Term pattern : patterns)
      column.push_back(pattern && same_functor(pattern, shape) ? pattern.arg(i) : Term());
    const Term inner = term.is_variable() ? term : term.arg(i);
    if (const Term found = find_indexed(inner, term.is_variable(), column, facts, depth - 1))
      return found;
  }
  return {};
}

}  // namespace

Body split_body(Store& store, Term term) {
  Body body;
  if (term == atoms::truth) return body;
  std::vector<Term> goals =
      operands(goal_to_term(store, goal_from_term(store, term)), atoms::comma);
  std::erase(goals, Term(atoms::truth));
  const auto cuts = [](Term goal) { return has_transparent_cut(goal); };
  auto next = std::ranges::find_if(goals, cuts);
  if (next != goals.end() && *next == atoms::cut) {
    body.commits = true;
    body.guard.assign(goals.begin(), next++);
    // A later cut has only the goals since the last one to prune.
    for (auto cut = std::find_if(next, goals.end(), cuts); cut != goals.end() && *cut == atoms::cut;
         cut = std::find_if(next, goals.end(), cuts)) {
      if (cut != next) {
        body.rest.push_back(
            store.compound(atoms::arrow, {conjunction_of(store, {next, cut}), atoms::truth}));
      }
      next = cut + 1;
    }
  } else {
    next = goals.begin();
  }
  body.has_inner_cut = std::any_of(next, goals.end(), cuts);
  body.rest.insert(body.rest.end(), next, goals.end());
  return body;
}

PreparedPredicate::PreparedPredicate(Store& store, const Program& program,
                                     const Predicate& predicate)
    : indexes_(predicate.clauses.size() < smallest_indexed ? 0 : predicate.key.arity) {
  if (program.scopes && !predicate.clauses.empty()) last_item_ = predicate.clauses.back().item;
  clauses_.reserve(predicate.clauses.size());
  for (const Clause& clause : predicate.clauses) {
    all_.push_back(static_cast<std::uint32_t>(clauses_.size()));
    PreparedClause prepared{clause.head, clause.head, split_body(store, clause.body),
                            program.items[clause.item].sentence.variable_names,
                            mix_hash(clause.head.hash(), clauses_.size())};
    if (program.scopes) prepared.item = clause.item;
    prepared.names.resize(clause.variable_count);
    prepared.indexed_head = with_leading_unifications(store, clause.head, prepared.body);
    has_only_facts_ = has_only_facts_ && clause.body == atoms::truth;
    code_size_ += clause.head.size() + clause.body.size();
    clauses_.push_back(std::move(prepared));
  }
  all_.push_back(ClauseCursor::end);
}

PreparedPredicate::Selection PreparedPredicate::select(std::size_t argument, Term symbol) const {
  Index& index = indexes_[argument];
  std::call_once(index.is_made, [&] {
    for (std::uint32_t number = 0; number < clauses_.size(); ++number) {
      const Term pattern = clauses_[number].head.arg(argument);
      (pattern.is_variable() ? index.open : index.keyed[symbol_hash(pattern)]).push_back(number);
    }
    index.open.push_back(ClauseCursor::end);
    for (auto& bucket : index.keyed) bucket.second.push_back(ClauseCursor::end);
  });
  Selection found{{.open = index.open.data()}, index.open.size() - 1};
  if (const auto bucket = index.keyed.find(symbol_hash(symbol)); bucket != index.keyed.end()) {
    found.cursor.keyed = bucket->second.data();
    found.count += bucket->second.size() - 1;
  }
  return found;
}

Candidates PreparedPredicate::candidates(Term goal) const {
  ClauseCursor cursor = clauses_for(
      [&](std::size_t index) { return goal.arg(index).is_variable() ? Term() : goal.arg(index); });
  Candidates found;
  for (std::uint32_t number = cursor.next(); number != ClauseCursor::end; number = cursor.next()) {
    if (!clashes(clauses_[number].head, goal, clash_depth)) found.push_back(&clauses_[number]);
  }
  return found;
}

Term indexed_variable(Term goal, const Candidates& clauses, const VariableFacts& facts) {
  if (clauses.size() < 2) return {};
  std::vector<Term> heads;
  heads.reserve(clauses.size());
  for (const PreparedClause* clause : clauses) heads.push_back(clause->indexed_head);
  return find_indexed(goal, false, heads, facts, max_index_depth);
}

}  // namespace burnish
