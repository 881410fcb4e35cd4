// Commits to an alternative whose first test rules out those of all later ones.
//
//     ( X == a, p ; X \== a, q )        ( X == a -> p ; X \== a, q )
//
//     t(X, Y) :- X < Y, p.              t(X, Y) :- X < Y, ( number(X), number(Y) -> ! ; true ), p.
//     t(X, Y) :- X >= Y, q.             t(X, Y) :- X >= Y, q.
//
// What is no number may be `random(9)`, and pass both comparisons. Where the types are known, the
// cut is a plain one.
#include <algorithm>

#include "residual/expressions.hpp"
#include "residual/knowledge.hpp"
#include "residual/local.hpp"
#include "residual/questions.hpp"
#include "term/traverse.hpp"
#include "unfold/control.hpp"

namespace burnish {
namespace {

using Kind = Goal::Kind;

constexpr std::size_t max_alternatives = 8;

const Goal& first_goal(const Goal& goal) {
  return goal.kind == Kind::conjunction && !goal.parts.empty() ? goal.parts.front() : goal;
}

// The first test of an alternative, without which it does nothing.
std::optional<Question> opening_question(const Goal& alternative) {
  const std::optional<Question> question = question_of(first_goal(alternative));
  if (!question || question->topic != Question::Topic::value) return question;
  const bool is_plain = is_plain_expression(question->left) && is_plain_expression(question->right);
  return is_plain ? question : std::nullopt;
}

// The variables that would have to be numbers for the question to have one answer.
std::vector<Term> doubtful_variables(const Goal& test, const Question& question,
                                     const VariableFacts& facts) {
  if (question.topic != Question::Topic::value) return {};
  const Goal* comparison = &test;
  while (comparison->kind == Kind::negation) comparison = comparison->parts.data();
  std::vector<Term> variables = variables_of(comparison->term);
  std::erase_if(variables, [&](Term variable) { return is_repeatable(variable, facts); });
  return variables;
}

class DisjunctionCommitter final : public ClauseWalk {
 public:
  using ClauseWalk::ClauseWalk;

 private:
  void enter(Goal& goal) override {
    if (goal.kind != Kind::disjunction || goal.parts.size() < 2 ||
        goal.parts.size() > max_alternatives)
      return;
    const std::optional<Question> question = opening_question(goal.parts[0]);
    if (!question || !doubtful_variables(first_goal(goal.parts[0]), *question, *this).empty())
      return;
    const auto is_excluded = [&](const Goal& alternative) {
      const std::optional<Question> other = opening_question(alternative);
      return other && question->excludes(*other);
    };
    if (!std::all_of(goal.parts.begin() + 1, goal.parts.end(), is_excluded)) return;
    Goal then = as_conjunction(std::move(goal.parts[0]));
    Goal condition = std::move(then.parts.front());
    then.parts.erase(then.parts.begin());
    goal.parts.erase(goal.parts.begin());
    Goal otherwise = goal.parts.size() == 1 ? std::move(goal.parts[0]) : std::move(goal);
    goal = make_conditional(std::move(condition), std::move(then), std::move(otherwise));
    ++residual().local.exclusive_choices;
  }
};

class ClauseCommitter {
 public:
  ClauseCommitter(const ClauseContext& context, std::span<const Rule> later)
      : context_(context), store_(context.residual.store), clause_(context.clause), later_(later) {}

  void run() {
    const std::optional<Question> question = opening_question(clause_.body);
    if (!question ||
        !std::ranges::all_of(later_,
                             [&](const Rule& other) {
                               return is_never_tried(other) || is_excluded(*question, other);
                             }) ||
        std::ranges::all_of(later_, [&](const Rule& other) { return is_never_tried(other); }))
      return;
    const std::vector<Term> doubtful =
        doubtful_variables(first_goal(clause_.body), *question, ClauseWalk(context_));
    const std::vector<Goal>& goals = clause_.body.parts;
    if (clause_.body.kind == Kind::conjunction && goals.size() > 1 && goals[1].kind == Kind::cut)
      return;
    Goal commit{Kind::cut};
    if (!doubtful.empty()) {
      Goal are_numbers;
      for (const Term variable : doubtful)
        are_numbers.parts.push_back(test_goal(store_.compound("number", {variable})));
      commit = make_conditional(std::move(are_numbers), std::move(commit), Goal::truth());
    }
    clause_.body = as_conjunction(std::move(clause_.body));
    clause_.body.parts.insert(clause_.body.parts.begin() + 1, std::move(commit));
    ++context_.residual.local.exclusive_choices;
  }

 private:
  // The first argument is bound, and the heads differ there.
  bool is_never_tried(const Rule& other) const {
    if (clause_.head.arity() == 0 ||
        !implies(context_.types.at_call(context_.procedure.name)[0], Facts::nonvar))
      return false;
    const Term own = clause_.head.arg(0);
    const Term key = other.head.arg(0);
    return !own.is_variable() && !key.is_variable() && own != key && !same_functor(own, key);
  }

  // With the same head, both tests see the same terms.
  bool is_excluded(const Question& question, const Rule& other) const {
    const Canonical own = canonical(store_, clause_.head);
    const Canonical theirs = canonical(store_, other.head);
    if (own.term != theirs.term || !opening_question(other.body)) return false;
    Goal test = first_goal(other.body);
    std::unordered_map<VariableId, Term> renaming;
    for (std::size_t i = 0; i < own.variables.size(); ++i)
      renaming.emplace(theirs.variables[i].variable_id(), own.variables[i]);
    map_terms(test, [&](Term term) {
      return map_variables(store_, term, [&](VariableId id) {
        return renaming.try_emplace(id, Term::variable(clause_.variable_count + id)).first->second;
      });
    });
    const std::optional<Question> renamed = question_of(test);
    return renamed && question.excludes(*renamed);
  }

  const ClauseContext& context_;
  Store& store_;
  Rule& clause_;
  std::span<const Rule> later_;
};

}  // namespace

void commit_in_disjunctions(const ClauseContext& context) { DisjunctionCommitter(context).run(); }

void commit_in_clauses(Residual& residual, const Signatures& types, Procedure& procedure) {
  const std::span<Rule> clauses(procedure.rules);
  for (std::size_t i = clauses.size() - std::min(clauses.size(), max_alternatives);
       i + 1 < clauses.size(); ++i) {
    const ClauseContext context{residual, types, procedure, clauses[i]};
    ClauseCommitter(context, clauses.subspan(i + 1)).run();
  }
}

}  // namespace burnish
