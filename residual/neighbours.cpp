// Makes one clause of two that no index can tell apart, if the first commits.
//
//     p([X|Xs], [X|Ys]) :- X > 0, !, q.        p([X|Xs], A) :- ( A = [X|Ys], X > 0 -> !, q ; r ).
//     p([X|Xs], Ys) :- r.                      p([], []).
//     p([], []).
//
// The head keeps all that the two have in common, so it is a candidate for the calls that one of
// them was.
#include <algorithm>

#include "residual/later_clauses.hpp"
#include "residual/local.hpp"
#include "residual/passes.hpp"
#include "term/traverse.hpp"
#include "unfold/control.hpp"

namespace burnish {
namespace {

using Kind = Goal::Kind;

constexpr std::size_t max_merged_goals = 80;
constexpr std::uint32_t max_head_size = 64;
// More clauses that ask nothing of their first argument may be rules, or indexed on another.
constexpr std::size_t max_unkeyed_clauses = 4;

std::size_t goals_in(const Rule& clause) {
  std::size_t count = 0;
  for_each_goal(clause.body, [&](const Goal&) { ++count; });
  return count;
}

bool clash(Term first, Term second) {
  if (first.is_variable() || second.is_variable()) return false;
  if (!same_functor(first, second)) return first != second;
  return !std::ranges::equal(first.args(), second.args(),
                             [](Term left, Term right) { return !clash(left, right); });
}

// The position of the cut that ends the guard.
std::optional<std::size_t> neck_of(const Goal& body) {
  const std::span<const Goal> goals =
      body.kind == Kind::conjunction ? std::span(body.parts) : std::span(&body, 1);
  const auto cut =
      std::ranges::find_if(goals, [](const Goal& goal) { return has_transparent_cut(goal); });
  if (cut == goals.end() || cut->kind != Kind::cut) return std::nullopt;
  return cut - goals.begin();
}

bool can_merge(const Rule& first, const Rule& second, std::size_t clause_count) {
  if (first.head.size() + second.head.size() > 2 * max_head_size ||
      goals_in(first) + goals_in(second) > max_merged_goals || clash(first.head, second.head))
    return false;
  const auto has_key = [](const Rule& clause) {
    return clause.head.arity() > 0 && !clause.head.arg(0).is_variable();
  };
  return has_key(first) == has_key(second) &&
         (has_key(first) || clause_count <= max_unkeyed_clauses);
}

class ClauseMerger {
 public:
  ClauseMerger(Store& store, Rule first, Rule second)
      : store_(store), merged_(std::move(first)), second_(std::move(second)) {
    const auto shifted = [&](Term term) {
      return shift_variables(store, term, merged_.variable_count);
    };
    second_.head = shifted(second_.head);
    map_terms(second_.body, shifted);
    second_.variable_names.resize(second_.variable_count);
    for (const Atom name : second_.variable_names) add_variable(merged_, name);
  }

  Rule run(std::size_t neck, bool is_last) {
    merged_.head = common_part(merged_.head, second_.head);
    Goal body = as_conjunction(std::move(merged_.body));
    Goal then;
    for (std::size_t i = 0; i < body.parts.size(); ++i) {
      if (i != neck || !is_last) append_goal(i < neck ? guard_ : then, std::move(body.parts[i]));
    }
    append_goal(otherwise_, std::move(second_.body));
    merged_.body = make_conditional(std::move(guard_), std::move(then), std::move(otherwise_));
    return std::move(merged_);
  }

 private:
  Term common_part(Term first, Term second) {
    if (same_functor(first, second)) {
      std::vector<Term> args;
      for (std::size_t i = 0; i < first.arity(); ++i)
        args.push_back(common_part(first.arg(i), second.arg(i)));
      return store_.compound(first.name(), args);
    }
    if (first == second) return first;
    const Term variable = add_variable(merged_);
    guard_.parts.push_back({Kind::unify, store_.compound(atoms::equals, {variable, first})});
    otherwise_.parts.push_back({Kind::unify, store_.compound(atoms::equals, {variable, second})});
    return variable;
  }

  Store& store_;
  Rule merged_;
  Rule second_;
  Goal guard_;
  Goal otherwise_;
};

}  // namespace

void merge_neighbours(Residual& residual, Procedure& procedure) {
  const std::size_t count = procedure.rules.size();
  std::vector<Rule> merged;  // from the last
  LaterClauses later;        // those before the end of `merged`
  const auto may_cost_an_index = [&](Term head, Term next) {
    return residual.store.dialect() == Dialect::swi && later.has_rival_of(head) &&
           !(is_indexed_with(head, next) && is_indexed_with(next, head));
  };
  for (std::size_t i = count; i-- > 0;) {
    Rule& clause = procedure.rules[i];
    const std::optional<std::size_t> neck = neck_of(clause.body);
    if (merged.empty() || !neck || !can_merge(clause, merged.back(), count) ||
        may_cost_an_index(clause.head, merged.back().head)) {
      if (!merged.empty()) later.add(merged.back().head);
      merged.push_back(std::move(clause));
      continue;
    }
    merged.back() = ClauseMerger(residual.store, std::move(clause), std::move(merged.back()))
                        .run(*neck, merged.size() == 1);
    simplify_unifications(residual, merged.back());
    ++residual.local.conditionals_made;
  }
  std::ranges::reverse(merged);
  procedure.rules = std::move(merged);
}

}  // namespace burnish
