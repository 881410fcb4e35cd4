#include "unfold/profit.hpp"

#include <algorithm>
#include <array>

#include "term/traverse.hpp"

namespace burnish {
namespace {

struct Level {
  std::size_t nodes_for_two_steps;
  std::size_t unpaid_versions;
  std::size_t modes;
};
constexpr std::array<Level, 4> levels{{{10, 2, 6}, {4, 1, 6}, {1, 0, 2}, {0, 0, 0}}};
// Interpreters save a step for every one to five nodes, ordinary programs for every six or more.
constexpr std::size_t max_nodes_for_two_steps = 11;
// New names are longer than the old, so this keeps the text within twice its length.
constexpr std::size_t free_growth_percent = 160;
constexpr std::size_t free_size_of_program = 200;
constexpr std::uint32_t largest_measured_as_tree = 200;
// What the analysis and the clean-up cost, in steps of unfolding.
constexpr std::size_t steps_for_general_clause = 1000;
constexpr std::size_t steps_for_version = 300;
constexpr std::size_t least_versions_of_crowd = 1000;
constexpr std::size_t least_predicates_of_crowd = 4000;
constexpr std::size_t crowd_share = 4;

// A small budget of steps is for the depth of unfolding, and does not make a module huge.
std::size_t steps_of_module(const UnfoldOptions& options) {
  return std::max(options.max_steps, UnfoldOptions().max_steps);
}

}  // namespace

std::size_t max_general_clauses(const UnfoldOptions& options) {
  return steps_of_module(options) / steps_for_general_clause;
}

bool is_crowded(std::size_t versions, std::size_t steps, std::size_t predicates,
                const UnfoldOptions& options) {
  return (versions > least_versions_of_crowd || predicates > least_predicates_of_crowd) &&
         steps + steps_for_version * versions > steps_of_module(options) / crowd_share;
}

bool Thrift::pays(const Tally& tally, std::size_t free_size) const {
  return tally.size <= free_size + levels[level_].nodes_for_two_steps * tally.gain / 2;
}

std::size_t Thrift::max_unpaid_versions() const { return levels[level_].unpaid_versions; }

std::size_t Thrift::max_modes() const { return levels[level_].modes; }

bool Thrift::is_utmost() const { return level_ + 1 == levels.size(); }

bool is_worth_its_size(std::size_t size, std::size_t input_size, const Tally& unfolded) {
  return size <= free_size_of_program || 100 * size <= free_growth_percent * input_size ||
         2 * unfolded.size <= max_nodes_for_two_steps * unfolded.gain;
}

Tally measure(const Goal& code) {
  Tally tally;
  for_each_goal(code, [&](const Goal& part) {
    if (part.term) tally.size += written_size(part.term);
    if (part.kind == Goal::Kind::disjunction) tally.size += part.parts.size();
    if (part.kind == Goal::Kind::call || part.kind == Goal::Kind::if_then_else) ++tally.weight;
    if (part.kind == Goal::Kind::selection && part.term) tally.weight += part.parts.size();
  });
  return tally;
}

std::size_t written_size(Term term) {
  return term.size() <= largest_measured_as_tree ? term.size() : graph_size(term);
}

}  // namespace burnish
