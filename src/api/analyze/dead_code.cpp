// Finds the clauses that no call enters, and the goals that are reached but never succeed.
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "api/analyze/report.hpp"
#include "program/linked_names.hpp"
#include "syntax/writer.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

constexpr std::size_t max_goal_size = 40;

using modular::Mark;
using SummaryList = std::span<const modular::NodeSummary* const>;

// The nodes of a predicate have the same rules.
Mark best_mark(SummaryList nodes, std::size_t index) {
  Mark best = Mark::unreached;
  for (const modular::NodeSummary* node : nodes) best = std::max(best, node->marks.at(index));
  return best;
}

class DeadCodeFinder {
 public:
  DeadCodeFinder(Input& input, DefinitionSource& source) : input_(input), source_(source) {}

  void examine(const Predicate& predicate, SummaryList nodes) {
    if (predicate.clauses.empty() || predicate.clauses.front().is_made) return;
    const std::string name = indicator_text(input_, predicate.key);
    if (nodes.empty()) return add(predicate.clauses.front(), name + " is never called");
    const std::vector<Rule>& rules = source_.define(predicate.key, {}).rules;
    std::size_t mark = 0;
    for (std::size_t i = 0; i < predicate.clauses.size(); ++i) {
      const Clause& clause = predicate.clauses[i];
      const bool is_entered = best_mark(nodes, mark++) != Mark::unreached;
      if (!is_entered && !clause.is_made)
        add(clause, fmt::format("clause {} of {} is never reached", i + 1, name));
      // A meta-call that fails has a part that is to blame.
      for_each_goal(rules[i].body, [&](const Goal& goal) {
        if (!modular::is_marked(goal) || best_mark(nodes, mark++) != Mark::fails) return;
        // A goal such as throw/1 is not meant to succeed.
        if (clause.is_made || input_.assertions.success(goal.term, NoFacts()).is_impossible) return;
        if (predicate.has_rules && !is_written(goal.term, clause)) {
          return add(clause, fmt::format("clause {} of {} is never reached", i + 1, name));
        }
        add(clause, fmt::format("{} can never succeed in clause {} of {}",
                                goal_text(goal.term, rules[i]), i + 1, name));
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
    return is_linked(goal.name()) || has_subterm(input_.program.items[clause.item].sentence.term,
                                                 [&](Term part) { return part == goal; });
  }

  std::string goal_text(Term goal, const Rule& rule) {
    if (is_linked(goal.name()))
      goal = input_.store.callable(unlinked(input_, key_of(goal)).name, goal.args());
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
  DefinitionSource& source_;
  std::multimap<std::size_t, Finding> by_item_;
};

}  // namespace

std::vector<Finding> find_dead_code(Input& input, DefinitionSource& source,
                                    std::span<const Predicate* const> predicates,
                                    const NodesByPredicate& nodes) {
  DeadCodeFinder finder(input, source);
  for (const Predicate* predicate : predicates) {
    const auto found = nodes.find(predicate->key);
    finder.examine(*predicate, found == nodes.end() ? SummaryList() : found->second);
  }
  return finder.take();
}

}  // namespace burnish
