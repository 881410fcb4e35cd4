// Finds the clauses that no call enters, and the goals that are reached but never succeed.
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "api/analyze/report.hpp"
#include "syntax/writer.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

constexpr std::size_t max_goal_size = 40;

class DeadCodeFinder {
 public:
  DeadCodeFinder(Input& input, const Analysis& analysis) : input_(input), analysis_(analysis) {}

  void examine(const Predicate& predicate, std::span<const NodeId> nodes) {
    if (predicate.clauses.empty() || predicate.clauses.front().is_made) return;
    const std::string name = indicator_text(input_, predicate.key);
    if (nodes.empty()) return add(predicate.clauses.front(), name + " is never called");
    for (std::size_t i = 0; i < predicate.clauses.size(); ++i) {
      const Clause& clause = predicate.clauses[i];
      if (clause.is_made) continue;
      if (std::ranges::none_of(nodes, [&](NodeId node) { return analysis_.is_entered(node, i); })) {
        add(clause, fmt::format("clause {} of {} is never reached", i + 1, name));
        continue;
      }
      // The nodes of a predicate have the same rules.
      const Rule& rule = analysis_.definition(nodes.front()).rules[i];
      for_each_goal(rule.body, [&](const Goal& goal) {
        if (!never_succeeds(goal, nodes)) return;
        if (predicate.has_rules && !is_written(goal.term, clause)) {
          return add(clause, fmt::format("clause {} of {} is never reached", i + 1, name));
        }
        add(clause, fmt::format("{} can never succeed in clause {} of {}",
                                goal_text(goal.term, rule), i + 1, name));
      });
    }
  }

  std::vector<Finding> take() {
    std::vector<Finding> findings;
    findings.reserve(by_item_.size());
    for (auto& entry : by_item_) findings.push_back(std::move(entry.second));
    return findings;
  }

 private:
  // A goal that is not stands for a part of the head of a `=>` rule.
  bool is_written(Term goal, const Clause& clause) const {
    return has_subterm(input_.program.items[clause.item].sentence.term,
                       [&](Term part) { return part == goal; });
  }

  bool never_succeeds(const Goal& goal, std::span<const NodeId> nodes) const {
    // A meta-call that fails has a part that is to blame.
    if (goal.kind != Goal::Kind::call && goal.kind != Goal::Kind::unify) return false;
    bool is_reached = false;
    for (const NodeId node : nodes) {
      const std::optional<Point> point = analysis_.point(node, goal);
      if (point && point->can_succeed) return false;
      is_reached = is_reached || point;
    }
    // A goal such as throw/1 is not meant to.
    return is_reached && !input_.assertions.success(goal.term, NoFacts()).is_impossible;
  }

  std::string goal_text(Term goal, const Rule& rule) {
    if (goal.size() > max_goal_size) return "a call of " + indicator_text(input_, key_of(goal));
    return term_text(input_.store, goal, *input_.program.final_syntax, rule.variable_names);
  }

  void add(const Clause& clause, std::string message) {
    Finding finding{.message = std::move(message)};
    if (const Span span = input_.program.items[clause.item].sentence.span; span.file != nullptr) {
      const std::vector<std::size_t>& starts = span.file->line_starts;
      finding.file = span.file->name;
      finding.line =
          static_cast<std::size_t>(std::ranges::upper_bound(starts, span.offset) - starts.begin());
    }
    by_item_.emplace(clause.item, std::move(finding));
  }

  Input& input_;
  const Analysis& analysis_;
  std::multimap<std::size_t, Finding> by_item_;
};

}  // namespace

std::vector<Finding> find_dead_code(Input& input, const Analysis& analysis,
                                    const NodesByPredicate& nodes) {
  DeadCodeFinder finder(input, analysis);
  for (const Predicate& predicate : input.program.predicates()) {
    const auto found = nodes.find(predicate.key);
    finder.examine(predicate, found == nodes.end() ? std::span<const NodeId>() : found->second);
  }
  return finder.take();
}

}  // namespace burnish
