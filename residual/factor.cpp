// Makes one clause of neighbours that no index tells apart. SWI-Prolog then matches what their
// heads share once, and goes from one alternative to the next without leaving the clause, which
// takes a half to a third of the time. GNU Prolog compiles a disjunction into clauses again.
//
//     find([K-V|_], K, V).                       find([J-W|T], K, V) :-
//     find([_-_|T], K, V) :- find(T, K, V).          ( J = K, W = V ; find(T, K, V) ).
#include <algorithm>

#include "residual/fresh_arguments.hpp"
#include "residual/later_clauses.hpp"
#include "residual/passes.hpp"
#include "term/traverse.hpp"
#include "term/unify.hpp"
#include "unfold/control.hpp"

namespace burnish {
namespace {

using Kind = Goal::Kind;

// With more alternatives, an index on another argument is quicker than trying each.
constexpr std::size_t max_factored_alternatives = 5;
constexpr std::size_t max_factored_head = 100;
constexpr std::size_t max_factored_goals = 200;

std::span<const Goal> goals_of(const Rule& clause) {
  const Goal& body = clause.body;
  return body.kind == Kind::conjunction ? std::span(body.parts) : std::span(&body, 1);
}

bool is_neck(const Goal& goal) { return goal.kind == Kind::cut; }

bool commits(const Rule& clause) { return std::ranges::any_of(goals_of(clause), is_neck); }

// What is left of `=>` rules is written as such rules again.
bool may_be_a_rule(const Rule& clause) {
  const std::span<const Goal> goals = goals_of(clause);
  if (goals.empty()) return false;
  const auto calls = [](const Goal& goal, std::string_view name, std::size_t arity) {
    return goal.kind == Kind::call && goal.term.is(name, arity);
  };
  return calls(goals.back(), "throw", 1) ||
         (commits(clause) && (calls(goals[0], "nonvar", 1) || calls(goals[0], "==", 2)));
}

class Factoring {
 public:
  Factoring(Residual& residual, Procedure& procedure, const std::vector<bool>& is_fresh)
      : residual_(residual), store_(residual.store), procedure_(procedure) {
    for (const Rule& clause : procedure.rules) {
      // No index looks at an argument that is always unbound.
      std::vector<Term> keys(clause.head.args().begin(), clause.head.args().end());
      for (std::size_t i = 0; i < keys.size(); ++i) {
        if (is_fresh[i]) keys[i] = Term::variable(0);
      }
      keys_.push_back(store_.callable(procedure.name, keys));
    }
  }

  void run() {
    std::vector<Rule> result;
    for (std::size_t end = keys_.size(); end > 0;) {
      std::size_t begin = end - 1;
      while (begin > 0 && may_join(begin - 1, end - 1)) --begin;
      const std::span<Rule> group = std::span(procedure_.rules).subspan(begin, end - begin);
      if (is_worth_joining(group) && !may_cost_an_index(begin, end)) {
        result.push_back(join(group, end == keys_.size()));
        ++residual_.global.clauses_factored;
      } else {
        std::move(group.rbegin(), group.rend(), std::back_inserter(result));
      }
      later_.add(keys_[begin]);
      end = begin;
    }
    std::ranges::reverse(result);
    procedure_.rules = std::move(result);
  }

 private:
  // Whichever index finds the earlier clause finds the last one too. So no choice point is new, and
  // the joint head is found just when the last one was.
  bool may_join(std::size_t earlier, std::size_t last) const {
    const Term key = keys_[earlier];
    return key.size() <= max_factored_head && is_indexed_with(keys_[last], key) &&
           (key.arity() == 0 || have_same_key(key.arg(0), keys_[last].arg(0)));
  }

  bool may_cost_an_index(std::size_t begin, std::size_t end) const {
    const auto loses_a_key = [&](Term key) { return !is_indexed_with(key, keys_[end - 1]); };
    return later_.has_rival_of(keys_[begin]) &&
           std::ranges::any_of(std::span(keys_).subspan(begin, end - begin), loses_a_key);
  }

  bool is_worth_joining(std::span<const Rule> group) const {
    if (group.size() < 2 || group.size() > max_factored_alternatives) return false;
    std::size_t goals = 0;
    for (const Rule& clause : group) for_each_goal(clause.body, [&](const Goal&) { ++goals; });
    // Answers read best as facts.
    const bool is_table =
        std::ranges::all_of(group, [](const Rule& clause) { return clause.body.is_true(); });
    return !is_table && goals <= max_factored_goals;
  }

  Rule join(std::span<Rule> group, bool ends_procedure) {
    std::vector<Term> heads;
    for (const Rule& clause : group) heads.push_back(clause.head);
    const Generalization shared = generalize(store_, heads);
    Rule joint{shared.term, Goal::failure(), static_cast<VariableId>(shared.differences.size())};
    joint.variable_names.resize(joint.variable_count);
    for (std::size_t i = group.size(); i-- > 0;) {
      Goal branch = as_branch(std::move(group[i]), shared, i, joint);
      const auto cut = std::ranges::find_if(branch.parts, is_neck);
      const auto cuts = [](const Goal& goal) { return has_transparent_cut(goal); };
      if (i + 1 == group.size()) {
        joint.body = std::move(branch);
      } else if (cut == branch.parts.end() || std::any_of(branch.parts.begin(), cut, cuts)) {
        Goal choice{Kind::disjunction};
        choice.parts.push_back(std::move(branch));
        choice.parts.push_back(std::move(joint.body));
        joint.body = std::move(choice);
      } else {
        Goal then;
        std::move(cut + (ends_procedure ? 1 : 0), branch.parts.end(),
                  std::back_inserter(then.parts));
        branch.parts.erase(cut, branch.parts.end());
        joint.body = make_conditional(std::move(branch), std::move(then), std::move(joint.body));
      }
    }
    simplify_unifications(residual_, joint);
    return joint;
  }

  // The body in the variables of the joint clause, after the rest of the head's unifications.
  Goal as_branch(Rule clause, const Generalization& shared, std::size_t index, Rule& joint) {
    std::vector<Term> values(clause.variable_count);
    std::vector<VariableId> unmatched;
    for (VariableId id = 0; id < shared.differences.size(); ++id) {
      const Term own = shared.differences[id][index];
      if (own.is_variable() && !values[own.variable_id()]) {
        values[own.variable_id()] = Term::variable(id);
        if (!joint.variable_names[id])
          joint.variable_names[id] = clause.variable_names[own.variable_id()];
      } else {
        unmatched.push_back(id);
      }
    }
    for (VariableId id = 0; id < values.size(); ++id) {
      if (!values[id]) values[id] = add_variable(joint, clause.variable_names[id]);
    }
    Goal branch;
    for (const VariableId id : unmatched) {
      const Term own = substitute(store_, shared.differences[id][index], values);
      branch.parts.push_back(
          {Kind::unify, store_.compound(atoms::equals, {Term::variable(id), own})});
    }
    map_terms(clause.body, [&](Term term) { return substitute(store_, term, values); });
    append_goal(branch, std::move(clause.body));
    return branch;
  }

  Residual& residual_;
  Store& store_;
  Procedure& procedure_;
  LaterClauses later_;
  std::vector<Term> keys_;  // by clause: what an index may see of its head
};

}  // namespace

void factor_clauses(Residual& residual) {
  if (residual.store.dialect() != Dialect::swi) return;
  const FreshArguments fresh = find_fresh_arguments(residual);
  for (Procedure& procedure : residual.procedures) {
    if (procedure.rules.size() > 1 && std::ranges::none_of(procedure.rules, may_be_a_rule))
      Factoring(residual, procedure, fresh.at(procedure.name)).run();
  }
}

}  // namespace burnish
