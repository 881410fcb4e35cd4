// Unfolding writes a term out wherever it is known. These passes keep residual code from building
// it again at each of those places.
#include <algorithm>

#include "residual/passes.hpp"
#include "term/traverse.hpp"
#include "unfold/control.hpp"

namespace burnish {
namespace {

using Kind = Goal::Kind;

// A repeated term of this size is worth a variable.
constexpr std::uint32_t smallest_shared = 24;

using TermNames = std::unordered_map<Term, Term>;

// The arguments of `term`, with variables in the place of named subterms.
Term with_names(Store& store, Term term, const TermNames& names) {
  return rewrite(store, term, [&](Term part) -> Rewritten {
    const auto named = part == term || !part.is_compound() ? names.end() : names.find(part);
    return named == names.end() ? Rewritten{part, true} : Rewritten{named->second, false};
  });
}

// Arithmetic is compiled where it is written out, and a goal is best seen by its meta-predicate.
bool takes_data(const Goal& goal) {
  return is_unification(goal) ||
         (goal.kind == Kind::call && !goal.term.is(atoms::is, 2) && !goal.traits.test);
}

void reuse(Store& store, Goal& goal, TermNames& names, std::vector<Term>& named) {
  if (takes_data(goal) && !names.empty()) goal.term = with_names(store, goal.term, names);
  if (is_unification(goal) && goal.term.arg(0).is_variable() && goal.term.arg(1).is_compound() &&
      names.emplace(goal.term.arg(1), goal.term.arg(0)).second) {
    named.push_back(goal.term.arg(1));
  }
  if (goal.kind == Kind::meta_call) return;
  const std::size_t known = named.size();
  const bool is_conditional = goal.kind == Kind::if_then_else || goal.kind == Kind::soft_if;
  for (std::size_t i = 0; i < goal.parts.size(); ++i) {
    reuse(store, goal.parts[i], names, named);
    if (goal.kind == Kind::conjunction || (is_conditional && i == 0)) continue;
    for (; named.size() > known; named.pop_back()) names.erase(named.back());
  }
}

}  // namespace

//     X = f(Y), q(f(Y))        X = f(Y), q(X)
void reuse_matched_terms(Store& store, Rule& clause) {
  TermNames names;
  std::vector<Term> named;
  reuse(store, clause.body, names, named);
}

//     p(g(f(a, a), f(a, a))).        p(g(A, A)) :- A = f(a, a).
void share_repeated_terms(Store& store, Rule& clause) {
  std::unordered_map<Term, std::size_t> counts;
  std::vector<Term> repeated;
  std::vector<Term> pending;
  const auto count_below = [&](Term term) {
    pending.assign(term.args().begin(), term.args().end());
    while (!pending.empty()) {
      const Term next = pending.back();
      pending.pop_back();
      if (next.size() < smallest_shared) continue;
      const std::size_t count = ++counts[next];
      if (count == 1) pending.insert(pending.end(), next.args().begin(), next.args().end());
      if (count == 2) repeated.push_back(next);
    }
  };
  // The head's arguments keep their functors, for indexing, and a meta-call keeps its goals.
  const auto for_each_place = [&](const auto& map) {
    std::vector<Term> args(clause.head.args().begin(), clause.head.args().end());
    for (Term& arg : args) arg = map(arg);
    clause.head = store.callable(clause.head.name(), args);
    for_each_goal(clause.body, [&](Goal& goal) {
      if (goal.term && goal.kind != Kind::meta_call) goal.term = map(goal.term);
    });
  };
  for_each_place([&](Term term) {
    count_below(term);
    return term;
  });
  if (repeated.empty()) return;

  TermNames names;
  for (const Term term : repeated) names.emplace(term, add_variable(clause));
  for_each_place([&](Term term) { return with_names(store, term, names); });
  Goal body;
  for (const Term term : repeated) {
    body.parts.push_back(
        {Kind::unify,
         store.compound(atoms::equals, {names.at(term), with_names(store, term, names)})});
  }
  append_goal(body, std::move(clause.body));
  clause.body = std::move(body);
}

}  // namespace burnish
