// Removes values that only carry the outcome of one test to the next.
//
//     ( X > 0 -> F = 1 ; F = 0 ), ( F =:= 1 -> p ; q )        ( X > 0 -> F = 1, p ; F = 0, q )
//     compare(O, X, Y), ( O == (<) -> p ; q )                 ( X @< Y -> p ; q )
#include <algorithm>
#include <array>

#include "residual/local.hpp"
#include "residual/passes.hpp"
#include "residual/questions.hpp"
#include "term/traverse.hpp"
#include "unfold/control.hpp"

namespace burnish {
namespace {

using Kind = Goal::Kind;

constexpr std::size_t max_exits = 16;
constexpr std::uint32_t max_copied_size = 12;

bool is_conditional(const Goal& goal) { return goal.kind == Kind::if_then_else; }

// Moves the branches of a conditional to the ends of the branches before it that decide it.
class FlagThreader {
 public:
  FlagThreader(Residual& residual, Goal& reader) : residual_(residual), reader_(reader) {}

  bool thread_into(Goal& maker) {
    const std::optional<Question> question = question_of(reader_.parts[0]);
    if (!question || !question->left.is_variable() || !reader_.parts[0].term ||
        (question->right && !question->right.is_atomic()))
      return false;
    flag_ = question->left;
    if (!find_exits(maker)) return false;
    for (const std::size_t branch : {1, 2}) {
      if (std::ranges::count(exits_, branch, &Exit::branch) > 1 && !is_tiny(reader_.parts[branch]))
        return false;
    }
    for (const auto& [place, branch] : exits_) {
      *place = as_conjunction(std::move(*place));
      Goal& taken = reader_.parts[branch];
      append_goal(*place, is_tiny(taken) ? taken : std::move(taken));
    }
    return true;
  }

 private:
  struct Exit {
    Goal* place;
    std::size_t branch;
  };

  static bool is_tiny(const Goal& goal) {
    return goal.parts.empty() && (!goal.term || goal.term.size() <= max_copied_size);
  }

  bool find_exits(Goal& goal) {
    if (goal.is_fail() || goal.traits.dead_end) return true;
    if (++visited_ > 2 * max_exits) return false;
    if (is_conditional(goal)) return find_exits(goal.parts[1]) && find_exits(goal.parts[2]);
    const std::span<Goal> goals =
        goal.kind == Kind::conjunction ? std::span(goal.parts) : std::span(&goal, 1);
    for (const Goal& part : goals) {
      if (const std::optional<bool> passes = outcome_after(part)) {
        exits_.push_back({&goal, *passes ? 1U : 2U});
        return true;
      }
    }
    return goal.kind == Kind::conjunction && !goals.empty() && find_exits(goals.back());
  }

  std::optional<bool> outcome_after(const Goal& goal) const {
    if (!is_unification(goal) || goal.term.arg(0) != flag_ || !goal.term.arg(1).is_atomic())
      return std::nullopt;
    Goal test = reader_.parts[0];
    test.term =
        map_variables(residual_.store, test.term, [&](VariableId) { return goal.term.arg(1); });
    if (is_unification(test)) return test.term.arg(0) == test.term.arg(1);
    evaluate_builtin(residual_, test, NoFacts());
    if (!test.is_true() && !test.is_fail()) return std::nullopt;
    return test.is_true();
  }

  Residual& residual_;
  Goal& reader_;
  Term flag_;
  std::vector<Exit> exits_;
  std::size_t visited_ = 0;
};

// The test of the two terms that `test` makes of their order, or none.
Term direct_test(Store& store, Term comparison, const Goal& test) {
  static constexpr std::array<std::array<const char*, 3>, 3> names{
      {{"<", "@<", "@>="}, {"=", "==", "\\=="}, {">", "@>", "@=<"}}};
  const std::optional<Question> question = question_of(test);
  if (!question || question->left != comparison.arg(0) ||
      question->topic == Question::Topic::value || question->topic == Question::Topic::type)
    return {};
  const bool is_positive = question->outcomes == Question::equal;
  if (!is_positive && question->negated().outcomes != Question::equal) return {};
  for (const auto& [order, same, different] : names) {
    if (question->right.is(order, 0))
      return store.compound(is_positive ? same : different, {comparison.arg(1), comparison.arg(2)});
  }
  return {};
}

// Where the order is read only by a chain of conditions, between which nothing is bound.
bool compare_directly(Store& store, const Goal& comparison, Goal& reader,
                      std::span<const std::size_t> counts) {
  const Term call = comparison.term;
  if (!comparison.traits.builtin || !call.is("compare", 3) || !call.arg(0).is_variable() ||
      call.arg(1).is_compound() || call.arg(2).is_compound())
    return false;
  std::vector<std::pair<Goal*, Term>> tests;
  for (Goal* link = &reader;; link = &link->parts[2]) {
    Goal* test = is_conditional(*link) ? link->parts.data() : link;
    if (test->kind == Kind::conjunction && !test->is_true()) test = test->parts.data();
    if (const Term direct = direct_test(store, call, *test)) tests.emplace_back(test, direct);
    if (!is_conditional(*link)) break;
  }
  if (counts[call.arg(0).variable_id()] != tests.size() + 1) return false;
  // Identity is tested in line, but each order is a call that costs as much as compare/3.
  const auto is_call = [](const auto& entry) { return entry.second.name().text().front() == '@'; };
  if (std::ranges::count_if(tests, is_call) > 1) return false;
  for (const auto& [test, direct] : tests) *test = test_goal(direct);
  return true;
}

}  // namespace

void remove_flags(Residual& residual, Rule& clause) {
  const std::size_t before = residual.local.flags_removed;
  // Copies of goals would make the counts wrong, so comparisons go first.
  const auto for_each_pair = [&](const auto& visit) {
    for_each_goal(clause.body, [&](Goal& goal) {
      for (std::size_t i = 1; goal.kind == Kind::conjunction && i < goal.parts.size(); ++i) {
        if (visit(goal.parts[i - 1], goal.parts[i])) ++residual.local.flags_removed;
      }
    });
  };
  const std::vector<std::size_t> counts = count_occurrences(clause);
  for_each_pair([&](Goal& maker, Goal& reader) {
    if (!compare_directly(residual.store, maker, reader, counts)) return false;
    maker = Goal::truth();
    return true;
  });
  for_each_pair([&](Goal& maker, Goal& reader) {
    if (!is_conditional(maker) || !is_conditional(reader) ||
        !FlagThreader(residual, reader).thread_into(maker))
      return false;
    reader = std::exchange(maker, Goal::truth());
    return true;
  });
  if (residual.local.flags_removed > before) simplify_control(clause.body);
}

}  // namespace burnish
