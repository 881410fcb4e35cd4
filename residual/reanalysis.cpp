#include "residual/reanalysis.hpp"

#include <algorithm>

#include "residual/collect.hpp"
#include "unfold/control.hpp"

namespace burnish {
namespace {

PredicateKey key_of_procedure(const Procedure& procedure) {
  return key_of(procedure.rules.front().head);
}

// Other goals are seldom decided, and looking costs a scan of all the code.
bool has_type_test(const Procedure& procedure) {
  bool found = false;
  for_each_goal(procedure.rules.front().body, [&](const Goal& goal) {
    found = found || (goal.traits.builtin && goal.traits.test && goal.traits.harmless);
  });
  return found;
}

// What holds in each of the nodes that reach the goal.
std::optional<Point> common_point(const Analysis& analysis, std::span<const NodeId> nodes,
                                  const Goal& goal) {
  std::optional<Point> common;
  for (const NodeId node : nodes) {
    const std::optional<Point> point = analysis.point(node, goal);
    if (!point) continue;
    if (!common) common = point;
    common->can_succeed = common->can_succeed || point->can_succeed;
    const std::unordered_map<VariableId, Facts> here(point->facts.begin(), point->facts.end());
    for (auto& [variable, facts] : common->facts)
      facts = here.contains(variable) ? facts & here.at(variable) : Facts::none;
  }
  return common;
}

}  // namespace

Reanalyser::Reanalyser(Residual& residual, IncrementalAnalysis& analysis,
                       std::span<const Entry> entries)
    : residual_(residual), analysis_(analysis), entries_(entries.begin(), entries.end()) {
  for (const NodeId node : analysis.reachable_nodes())
    nodes_.emplace_back(node, key_of_procedure(residual.procedures[nodes_.size()]));
  std::unordered_map<PredicateKey, Atom> names;
  for (const Procedure& procedure : residual.procedures) {
    if (procedure.is_entry) names.emplace(procedure.source, procedure.name);
  }
  for (Entry& entry : entries_)
    entry.goal = residual.store.callable(names.at(key_of(entry.goal)), entry.goal.args());
}

bool Reanalyser::defines(PredicateKey predicate) const { return definitions_.contains(predicate); }

const Definition& Reanalyser::define(PredicateKey predicate, std::span<const Facts> /*arguments*/) {
  return definitions_.at(predicate);
}

// The analysis needs rules that stay in place.
Change Reanalyser::copy_rules() {
  Change change;
  for (const Procedure& procedure : residual_.procedures) {
    const Rule& rule = procedure.rules.front();
    Definition& definition = definitions_[key_of_procedure(procedure)];
    definition.sums_up_tables = true;
    std::vector<Rule>& copy = definition.rules;
    if (!copy.empty() && copy.front().head == rule.head && copy.front().body == rule.body) continue;
    copy = procedure.rules;
    change.predicates.push_back(key_of_procedure(procedure));
  }
  return change;
}

void Reanalyser::move_analysis() {
  std::erase_if(nodes_, [&](const auto& node) { return !defines(node.second); });
  analysis_.move_to(*this, nodes_, entries_);
  has_moved_ = true;
}

bool Reanalyser::decide_goals() {
  if (std::ranges::none_of(residual_.procedures, has_type_test)) return false;
  const Change change = copy_rules();
  has_moved_ ? analysis_.reanalyse(change, Reanalysis::local) : move_analysis();
  ++residual_.reanalyses;

  std::unordered_map<PredicateKey, std::vector<NodeId>> nodes;
  for (const NodeId node : analysis_.reachable_nodes())
    nodes[analysis_.predicate(node)].push_back(node);
  bool has_changed = false;
  for (Procedure& procedure : residual_.procedures) {
    const PredicateKey key = key_of_procedure(procedure);
    Goal& body = procedure.rules.front().body;
    if (!decide(body, definitions_.at(key).rules.front().body, nodes[key])) continue;
    simplify_control(body);
    update_meta_calls(residual_.store, body);
    has_changed = true;
  }
  return has_changed;
}

bool Reanalyser::decide(Goal& goal, const Goal& analysed, std::span<const NodeId> nodes) {
  // The goals that bagof/3 and the like are given decide which variables are free in them.
  if (goal.kind == Goal::Kind::meta_call) return false;
  bool has_changed = false;
  for (std::size_t i = 0; i < goal.parts.size(); ++i)
    has_changed = decide(goal.parts[i], analysed.parts[i], nodes) || has_changed;
  if (goal.kind != Goal::Kind::call && !is_unification(goal)) return has_changed;
  const Goal::Kind kind = goal.kind;
  use_point(residual_, goal, common_point(analysis_, nodes, analysed));
  if (goal.kind == kind) return false;
  ++residual_.decided_by_reanalysis;
  return true;
}

}  // namespace burnish
