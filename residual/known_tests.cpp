// Decides a test by the types of its variables, and by the tests that have passed or failed on the
// way to it.
//
//     ( N < 0 -> a ; N >= 0, b )            ( N < 0 -> a ; b )            if N is an integer
//     ( atomic(X) -> a ; integer(X) -> b ; c )        ( atomic(X) -> a ; c )
//
// An outcome that a binding could change is forgotten at the next goal that may bind.
#include <algorithm>

#include "residual/expressions.hpp"
#include "residual/knowledge.hpp"
#include "residual/local.hpp"
#include "residual/passes.hpp"
#include "residual/questions.hpp"
#include "residual/scoped_map.hpp"

namespace burnish {
namespace {

using Topic = Question::Topic;

// For each term that is tested.
constexpr std::size_t max_remembered = 8;

class TestDecider final : public ClauseWalk {
 public:
  using ClauseWalk::ClauseWalk;

 private:
  struct Answered {
    Question question;
    std::size_t period;  // in which it holds, or `always`
  };
  static constexpr std::size_t always = 0;

  void enter(Goal& goal) override {
    const std::optional<Question> question = question_of(goal);
    if (!question || goal.kind == Goal::Kind::negation) return;
    if (const std::optional<bool> passes = decide(*question)) {
      if (*passes && is_unification(goal)) return;
      goal = *passes ? Goal::truth() : Goal::failure();
    } else if (goal.kind == Goal::Kind::call && question->topic == Topic::type) {
      evaluate_builtin(residual(), goal, *this);
      if (goal.kind == Goal::Kind::call) return;
    } else {
      return;
    }
    ++residual().local.tests_decided;
  }

  void leave(Goal& goal) override {
    const bool binds_nothing = goal.traits.test || goal.kind == Goal::Kind::negation ||
                               goal.kind == Goal::Kind::cut || goal.kind == Goal::Kind::conjunction;
    if (!binds_nothing) {
      period_ = ++periods_made_;
    } else if (const std::optional<Question> question = question_of(goal)) {
      remember(*question);
    }
  }

  void open_branch() override {
    answered_.open();
    periods_.push_back(period_);
  }

  void close_branch() override {
    answered_.close();
    period_ = periods_.back();
    periods_.pop_back();
  }

  void after_failure_of(const Goal& condition) override {
    if (const std::optional<Question> question = question_of(condition))
      remember(question->negated());
  }

  std::optional<bool> decide(const Question& question) const {
    const std::vector<Answered>* earlier = answered_.find(question.left);
    if (earlier == nullptr) return std::nullopt;
    Question::Outcomes possible = question.outcomes | question.negated().outcomes;
    for (const Answered& known : *earlier) {
      if (known.period == always || known.period == period_)
        possible &= known.question.allows(question);
    }
    if (question.topic == Topic::value && are_integers(question)) possible &= ~Question::unordered;
    if ((possible & question.outcomes) == 0) return false;
    if ((possible & ~question.outcomes) == 0) return true;
    return std::nullopt;
  }

  bool are_integers(const Question& question) const {
    return type_of_value(question.left, *this) == Facts::integer &&
           type_of_value(question.right, *this) == Facts::integer;
  }

  void remember(const Question& question) {
    if (question.topic == Topic::value &&
        !(is_repeatable(question.left, *this) && is_repeatable(question.right, *this)))
      return;
    const std::vector<Answered>* earlier = answered_.find(question.left);
    std::vector<Answered> all = earlier == nullptr ? std::vector<Answered>() : *earlier;
    if (all.size() == max_remembered) all.erase(all.begin());
    all.push_back({question, lasts(question) ? always : period_});
    answered_.set(question.left, std::move(all));
  }

  bool lasts(const Question& question) const {
    if (question.topic == Topic::type) return (question.outcomes & Question::unbound) == 0;
    if (question.topic == Topic::unifiability) return question.outcomes == Question::unordered;
    return question.topic == Topic::value || question.outcomes == Question::equal ||
           implies(of_term(question.left) & of_term(question.right), Facts::ground);
  }

  ScopedMap<std::vector<Answered>> answered_;  // by the left side
  std::size_t period_ = 1;                     // a stretch of goals that bind nothing
  std::size_t periods_made_ = 1;
  std::vector<std::size_t> periods_;  // at the start of each open branch
};

}  // namespace

void decide_known_tests(const ClauseContext& context) { TestDecider(context).run(); }

}  // namespace burnish
