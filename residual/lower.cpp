// From one rule with selections to plain clauses.
//
// A choice that opens a rule becomes its clauses. Any other selection becomes an if-then-else or a
// disjunction where that leaves the same choice points, and else a predicate of its own, which the
// target indexes as it did the original.
#include <algorithm>
#include <numeric>
#include <utility>

#include "residual/local.hpp"
#include "residual/passes.hpp"
#include "term/traverse.hpp"
#include "unfold/control.hpp"
#include "unfold/versions.hpp"

namespace burnish {
namespace {

using Kind = Goal::Kind;

// With more clauses, an index is quicker than a chain of tests.
constexpr std::size_t max_tested_in_turn = 4;
// With more, an index is quicker where the clauses are those of a predicate anyway.
constexpr std::ptrdiff_t max_keys_tested = 1;
// GNU Prolog's compiler runs out of its default stacks on a clause with a few hundred.
constexpr std::size_t max_goals_for_gnu = 100;
// SWI-Prolog's takes time quadratic in the branches of a clause.
constexpr std::size_t max_goals_for_swi = 1000;

bool is_cut(const Goal& goal) { return goal.kind == Kind::cut; }

// As what is left of a `=>` rule does.
bool opens_with_match(const Goal& clause) {
  return clause.kind == Kind::conjunction && clause.parts.size() > 1 &&
         clause.parts[0].kind == Kind::call && clause.parts[0].term.is("nonvar", 1) &&
         clause.parts[1].kind == Kind::unify;
}

bool can_be_conditional(const Goal& selection) {
  if (std::cmp_greater(std::ranges::count_if(selection.parts, opens_with_match),
                       max_tested_in_turn))
    return false;
  if (selection.term && selection.parts.size() > max_tested_in_turn) return false;
  return std::ranges::all_of(selection.parts, [&](const Goal& clause) {
    const std::span<const Goal> goals =
        clause.kind == Kind::conjunction ? std::span(clause.parts) : std::span(&clause, 1);
    const auto cutting =
        std::ranges::count_if(goals, [](const Goal& goal) { return has_transparent_cut(goal); });
    if (cutting == 0) return !selection.term || &clause == &selection.parts.back();
    return cutting == 1 && std::ranges::any_of(goals, is_cut);
  });
}

Goal as_conditional(Goal selection) {
  Goal result = Goal::failure();
  for (std::size_t i = selection.parts.size(); i-- > 0;) {
    Goal clause = as_conjunction(std::move(selection.parts[i]));
    const auto cut = std::ranges::find_if(clause.parts, is_cut);
    if (cut == clause.parts.end()) {
      Goal choice{Kind::disjunction};
      choice.parts.push_back(std::move(clause));
      choice.parts.push_back(std::move(result));
      result = std::move(choice);
      continue;
    }
    Goal then;
    std::move(cut + 1, clause.parts.end(), std::back_inserter(then.parts));
    clause.parts.erase(cut, clause.parts.end());
    result = make_conditional(std::move(clause), std::move(then), std::move(result));
  }
  return result;
}

// Whether a clause starts by asking for a functor or a constant, as an index could.
bool has_key(const Goal& clause) {
  for (const Goal& goal :
       clause.kind == Kind::conjunction ? std::span(clause.parts) : std::span(&clause, 1)) {
    if (!is_unification(goal)) break;
    if (goal.kind == Kind::unify && !goal.term.arg(1).is_variable()) return true;
  }
  return false;
}

// Clauses that commit one after the other, with nothing for an index to do.
bool is_better_as_conditional(const Goal& selection) {
  if (!can_be_conditional(selection) || std::ranges::any_of(selection.parts, opens_with_match))
    return false;
  const auto commits = [](const Goal& clause) { return has_transparent_cut(clause); };
  return std::all_of(selection.parts.begin(), selection.parts.end() - 1, commits) &&
         std::ranges::count_if(selection.parts, has_key) <= max_keys_tested;
}

class Lowering {
 public:
  Lowering(Residual& residual, Procedure& procedure)
      : residual_(residual),
        store_(residual.store),
        procedure_(procedure),
        rule_(std::move(procedure.rules.front())) {}

  void run() {
    procedure_.rules.clear();
    split(std::move(rule_.body), Freedom::any_choice);
    if (procedure_.rules.empty())
      procedure_.rules.push_back(
          {rule_.head, Goal::failure(), rule_.variable_count, rule_.variable_names});
  }

 private:
  // More clauses for one key of an index could leave a choice point that the original does not.
  enum class Freedom : std::uint8_t { any_choice, disjunctions, none };

  void split(Goal goal, Freedom freedom) {
    Goal body = as_conjunction(std::move(goal));
    if (body.parts.empty() ||
        !std::all_of(body.parts.begin(), body.parts.end() - 1, is_unification) ||
        !may_become_clauses(body, freedom)) {
      return add_clause(std::move(body));
    }
    Goal choice = std::move(body.parts.back());
    const std::size_t shared = opening_.size();
    opening_.insert(opening_.end(), body.parts.begin(), body.parts.end() - 1);
    for (Goal& part : choice.parts)
      split(std::move(part), choice.term ? Freedom::none : Freedom::disjunctions);
    opening_.resize(shared);
  }

  bool may_become_clauses(const Goal& body, Freedom freedom) const {
    const Goal& choice = body.parts.back();
    if (choice.kind == Kind::disjunction) return freedom != Freedom::none;
    if (choice.kind != Kind::selection || freedom != Freedom::any_choice) return false;
    // Indexing comes before the head is unified, and a unification ahead of the choice may bind an
    // alias of its variable.
    const auto binds = [](const Goal& goal) { return goal.kind == Kind::unify; };
    return !choice.term || (rule_.head.arity() > 0 && rule_.head.arg(0) == choice.term &&
                            std::ranges::none_of(body.parts, binds));
  }

  void add_clause(Goal body) {
    body.parts.insert(body.parts.begin(), opening_.begin(), opening_.end());
    Rule clause = extract(rule_, rule_.head, std::move(body));
    if (!fold_unifications_into_head(store_, clause)) return;
    simplify_unifications(residual_, clause);
    mentions_.clear();
    lower_selections(clause, clause.body);
    simplify_unifications(residual_, clause);
    mentions_.clear();
    limit_size(clause, clause.body);
    if (fold_unifications_into_head(store_, clause)) procedure_.rules.push_back(std::move(clause));
  }

  // A rule with only the variables of its own, so that many small clauses of one large rule stay
  // cheap.
  Rule extract(const Rule& from, Term head, Goal body) {
    Rule rule;
    std::unordered_map<VariableId, Term> numbers;
    const auto renumbered = [&](Term term) {
      return map_variables(store_, term, [&](VariableId id) {
        Term& number = numbers[id];
        if (!number) number = add_variable(rule, from.variable_names[id]);
        return number;
      });
    };
    rule.head = renumbered(head);
    map_terms(body, renumbered);
    rule.body = std::move(body);
    return rule;
  }

  void lower_selections(Rule& clause, Goal& goal) {
    if (goal.kind == Kind::selection && !can_be_conditional(goal)) return lift(clause, goal);
    if (goal.kind == Kind::selection) {
      count_mentions(goal, -1);
      goal = as_conditional(std::move(goal));
      count_mentions(goal, 1);
    }
    for (Goal& part : goal.parts) lower_selections(clause, part);
  }

  // Moves parts of a large goal into predicates of their own, and gives the number of goals left.
  std::size_t limit_size(Rule& clause, Goal& goal) {
    if (goal.kind == Kind::meta_call) return 1;
    std::vector<std::size_t> sizes;
    for (Goal& part : goal.parts) sizes.push_back(limit_size(clause, part));
    std::size_t total = std::accumulate(sizes.begin(), sizes.end(), std::size_t{1});
    const std::size_t limit =
        store_.dialect() == Dialect::swi ? max_goals_for_swi : max_goals_for_gnu;
    const bool is_sequence = goal.kind == Kind::conjunction || goal.kind == Kind::disjunction;
    for (std::size_t end = sizes.size(); total > limit && end > 0;) {
      std::size_t begin = end;
      std::size_t moved = 0;
      while (begin > 0 && (begin == end || (is_sequence && moved + sizes[begin - 1] < limit)) &&
             !has_transparent_cut(goal.parts[begin - 1])) {
        moved += sizes[--begin];
      }
      if (moved < 2) {
        --end;
        continue;
      }
      const auto at = [&](std::size_t index) {
        return goal.parts.begin() + static_cast<std::ptrdiff_t>(index);
      };
      if (end - begin > 1) {
        Goal group{goal.kind};
        std::move(at(begin), at(end), std::back_inserter(group.parts));
        goal.parts.erase(at(begin + 1), at(end));
        goal.parts[begin] = std::move(group);
      }
      lift(clause, goal.parts[begin]);
      sizes[begin] = 1;
      total -= moved - 1;
      end = begin + 1;
    }
    return total;
  }

  void lift(Rule& clause, Goal& place) {
    if (mentions_.empty()) {
      mentions_.resize(clause.variable_count);
      for_each_variable(clause.head, [&](VariableId id) { ++mentions_[id]; });
      count_mentions(clause.body, 1);
    }
    count_mentions(place, -1);
    Goal selection = std::exchange(place, Goal::truth());
    if (selection.kind == Kind::selection && selection.term && !selection.term.is_variable())
      selection.term = first_variable_matched(selection);
    std::vector<Term> parameters;
    FlatSet<Term> seen;
    for_each_goal(selection, [&](const Goal& goal) {
      if (!goal.term) return;
      for_each_variable(goal.term, [&](VariableId id) {
        if (mentions_[id] > 0 && seen.insert(Term::variable(id)))
          parameters.push_back(Term::variable(id));
      });
    });
    if (selection.kind == Kind::selection &&
        (parameters.empty() || parameters.front() != selection.term))
      selection.term = Term();
    if (parameters.size() > max_arity) {
      parameters[max_arity - 1] = store_.list(std::span(parameters).subspan(max_arity - 1));
      parameters.resize(max_arity);
    }
    Procedure& lifted = residual_.add(selection.source.name ? selection.source : procedure_.source);
    lifted.is_whole_call = bool(selection.source.name);
    place = Goal::call(store_.callable(lifted.name, parameters));
    place.traits.semidet = is_semidet(selection);
    count_mentions(place, 1);
    lifted.rules.push_back(extract(clause, place.term, std::move(selection)));
  }

  void count_mentions(const Goal& goal, int change) {
    if (mentions_.empty()) return;
    for_each_goal(goal, [&](const Goal& part) {
      if (part.term) for_each_variable(part.term, [&](VariableId id) { mentions_[id] += change; });
    });
  }

  // The variable that indexing was to look at has been bound since. Its parts are what is matched
  // now.
  static Term first_variable_matched(const Goal& selection) {
    const Goal& clause = selection.parts.back();
    const Goal& first =
        clause.kind == Kind::conjunction && !clause.parts.empty() ? clause.parts.front() : clause;
    return first.kind == Kind::unify && first.term.arg(0).is_variable() ? first.term.arg(0)
                                                                        : Term();
  }

  Residual& residual_;
  Store& store_;
  Procedure& procedure_;
  Rule rule_;
  std::vector<Goal> opening_;  // the unifications that all clauses being split off start with
  std::vector<int> mentions_;  // by variable of the present clause, from its first lifting on
};

}  // namespace

void make_conditionals(Residual& residual, Rule& rule) {
  const std::size_t before = residual.local.conditionals_made;
  for_each_goal(rule.body, [&](Goal& goal) {
    if (goal.kind != Kind::selection || goal.parts.size() > max_goals_for_gnu ||
        !is_better_as_conditional(goal))
      return;
    goal = as_conditional(std::move(goal));
    ++residual.local.conditionals_made;
  });
  if (residual.local.conditionals_made > before) simplify_unifications(residual, rule);
}

void lower_to_clauses(Residual& residual) {
  // Lifting adds procedures, which are lowered in their turn.
  for (std::size_t i = 0; i < residual.procedures.size(); ++i) {  // NOLINT(modernize-loop-convert)
    Lowering(residual, residual.procedures[i]).run();
  }
}

}  // namespace burnish
