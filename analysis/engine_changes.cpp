// Incremental reanalysis (Hermenegildo, Puebla, Marriott and Stuckey, 2000).
//
// A node depends on every node that it has called since it was last reset, not only on those that
// its arcs lead to now: an answer for a smaller call pattern may be what made the pattern grow.
#include <algorithm>
#include <map>
#include <utility>

#include "analysis/components.hpp"
#include "analysis/engine.hpp"

namespace burnish {
namespace {

// Nodes that nothing reaches any more are still kept right. Beyond this it pays to start afresh.
constexpr std::size_t max_growth_of_table = 4;
constexpr std::size_t free_nodes_of_table = 1024;

}  // namespace

void Engine::reanalyse(const Change& change, Reanalysis method) {
  const std::size_t restarts = statistics_.restarts;
  const std::vector<NodeId> changed = forget_definitions(change.predicates);
  solve();
  if (!has_changed_) fresh_size_ = nodes_.size();
  has_changed_ = true;
  ++epoch_;
  if (statistics_.restarts != restarts) return;
  if (nodes_.size() > free_nodes_of_table + max_growth_of_table * fresh_size_)
    return start_afresh();

  const bool keeps_answers = method == Reanalysis::addition || method == Reanalysis::local;
  const bool only_adds = keeps_answers && keep_answers(changed, method == Reanalysis::local);
  if (method == Reanalysis::top_down) {
    for (const NodeId id : dependents_of(changed)) reset(id);
  } else if (!only_adds && method != Reanalysis::local) {
    revise_bottom_up(changed);
  }
  if (change.affects_hidden_calls) follow_hidden_calls_again();
  solve();
  if (only_adds && !change.affects_hidden_calls) return;
  has_stale_hidden_roots_ = true;
  if (operations_.is_cautious() && !reaches_cause_of_caution()) start_afresh();
}

// The node with the last such goal most often still has it, and a few callers lead to an entry.
bool Engine::reaches_cause_of_caution() {
  const auto has_cause = [&](NodeId id) {
    return std::ranges::any_of(builtins_of({&id, 1}),
                               [&](Term goal) { return operations_.warrants_caution(goal); });
  };
  if (cause_of_caution_ < nodes_.size() && has_cause(cause_of_caution_) &&
      is_called_from_entry(cause_of_caution_)) {
    return true;
  }
  const std::vector<NodeId> reached = reachable_nodes();
  const auto found = std::ranges::find_if(reached, has_cause);
  cause_of_caution_ = found == reached.end() ? no_node : *found;
  return found != reached.end();
}

bool Engine::is_called_from_entry(NodeId callee) {
  std::vector<NodeId> pending{callee};
  std::unordered_set<NodeId> visited{callee};
  while (!pending.empty()) {
    const NodeId id = pending.back();
    pending.pop_back();
    if (nodes_[id].is_stated_entry) return true;
    for (const Arc& arc : arcs_to(id)) {
      if (leads_to(arc.place, id) && visited.insert(arc.place.node).second)
        pending.push_back(arc.place.node);
    }
  }
  return false;
}

void Engine::refresh_imports() {
  solve();
  has_changed_ = true;
  std::vector<NodeId> changed;
  bool only_grows = true;
  for (NodeId id = 0; id < nodes_.size(); ++id) {
    Node& node = nodes_[id];
    if (node.definition != &no_rules_) continue;
    if (node.dependents.empty() && !node.is_entry) {
      reset(id);
      continue;
    }
    const ValueId answer = imports_->answer(node.predicate, node.call);
    if (answer == node.success) continue;
    changed.push_back(id);
    node.next_answer = answer;
    only_grows = only_grows && operations_.join(answer, node.success) == answer;
  }
  if (only_grows) {
    for (const NodeId id : changed) import_answer(id);
  } else {
    has_stale_hidden_roots_ = true;
    revise_bottom_up(changed);
  }
  solve();
}

void Engine::move_to(DefinitionSource& source,
                     std::span<const std::pair<NodeId, PredicateKey>> nodes,
                     std::span<const Entry> entries) {
  const std::deque<Node> old = std::move(nodes_);
  source_ = &source;
  roots_.clear();
  codes_.clear();
  clear_table();
  for (const auto& [id, predicate] : nodes) {
    Node& node = nodes_[node_for(predicate, old[id].call)];
    if (node.call != old[id].call) continue;
    node.success = old[id].success;
    node.has_kept_answer = true;
  }
  for (const Entry& entry : entries) add_entry(entry);
  solve();
}

// Gives the nodes that had them.
std::vector<NodeId> Engine::forget_definitions(std::span<const PredicateKey> predicates) {
  std::vector<NodeId> changed;
  for (const PredicateKey key : predicates) {
    const auto variants = variants_.find(key);
    if (variants == variants_.end()) continue;
    for (const Definition* definition : std::exchange(variants->second.definitions, {}))
      codes_.erase(definition);
    for (NodeId id = variants->second.newest; id != no_node; id = nodes_[id].older_variant) {
      if (std::exchange(nodes_[id].definition, nullptr) != nullptr) changed.push_back(id);
    }
  }
  return changed;
}

void Engine::start_afresh() {
  operations_.relax();
  restart();
  solve();
}

void Engine::follow_hidden_calls_again() {
  has_all_hidden_roots_ = false;
  for (const Term goal : std::exchange(followed_goals_, {})) follow_hidden_calls(goal);
}

// Gives the nodes their new rules, and tells whether those hold all the old ones. If they do not,
// it does so only if `is_forced`.
bool Engine::keep_answers(std::span<const NodeId> changed, bool is_forced) {
  struct Update {
    Compiled next;
    const RuleMatch* match;
  };
  std::map<std::pair<const Code*, const Code*>, RuleMatch> matches;
  std::vector<Update> updates;
  std::vector<std::shared_ptr<const Code>> old_codes;  // so that their addresses stay theirs
  bool only_adds = true;
  for (const NodeId id : changed) {
    const Code& old = *old_codes.emplace_back(nodes_[id].code);
    Compiled next = compiled_for(id);
    const auto [match, is_new] = matches.try_emplace({&old, next.code.get()});
    if (is_new) match->second = match_rules(old, *next.code);
    only_adds = only_adds && match->second.has_all_old_rules;
    updates.push_back({std::move(next), &match->second});
  }
  if (!only_adds && !is_forced) return false;
  for (std::size_t i = 0; i < changed.size(); ++i)
    replace_rules(changed[i], std::move(updates[i].next), *updates[i].match);
  return only_adds;
}

// The rules that stay keep their states and arcs.
void Engine::replace_rules(NodeId id, Compiled next, const RuleMatch& match) {
  Node& node = nodes_[id];
  const std::shared_ptr<const Code> old_code = node.code;
  std::vector<Cell> old_cells = std::exchange(node.cells, {});
  node.parked.clear();
  node.has_kept_answer = node.has_kept_answer || !match.has_all_old_rules;
  install(node, std::move(next));
  for (std::uint32_t rule = 0; rule < match.old_rules.size(); ++rule) {
    const StepId start = node.code->starts[rule];
    if (match.old_rules[rule] == RuleMatch::none) {
      start_rule(id, start);
      continue;
    }
    const StepId old_start = old_code->starts[match.old_rules[rule]];
    for (StepId i = 0; i < steps_of_rule(*node.code, rule).size(); ++i) {
      const Cell old = std::exchange(old_cells[old_start + i], {});
      node.cells[start + i] = {old.state, old.callee};
      if (old.is_pending) resume({id, start + i});
      if (old.callee != no_node && start != old_start)
        nodes_[old.callee].dependents.push_back({{id, start + i}, node.generation});
    }
  }
  release_callees(id, old_cells);
}

void Engine::release_callees(NodeId id, std::span<const Cell> cells) {
  for (const Cell& cell : cells) {
    if (cell.callee != no_node && cell.callee != id) --nodes_[cell.callee].callers;
  }
}

// Back to a new call. Its dependents stay.
void Engine::reset(NodeId id) {
  Node& node = nodes_[id];
  if (!node.code) return;
  release_callees(id, node.cells);
  ++node.generation;
  node.success = ValueId::bottom;
  node.updates = 0;
  node.has_kept_answer = false;
  node.definition = nullptr;
  node.code.reset();
  node.cells.clear();
  node.pending.clear();
  node.parked.clear();
  events_.push({id});
}

// The nodes themselves, and all that depend on them. Each gets its place in the list as its `rank`.
std::vector<NodeId> Engine::dependents_of(std::span<const NodeId> changed) {
  std::vector<NodeId> found;
  const auto add = [&](NodeId id) {
    NodeId& rank = nodes_[id].rank;
    if (rank < found.size() && found[rank] == id) return;
    rank = static_cast<NodeId>(found.size());
    found.push_back(id);
  };
  for (const NodeId id : changed) add(id);
  for (std::size_t done = 0; done < found.size();) {
    for (const Arc& arc : arcs_to(found[done++])) add(arc.place.node);
  }
  return found;
}

// All that depends on a change is in doubt. Its components are then taken callees first, and are
// either redone, or confirmed because nothing below them differs.
void Engine::revise_bottom_up(std::span<const NodeId> changed) {
  const std::size_t restarts = statistics_.restarts;
  std::vector<NodeId> doubted = dependents_of(changed);
  Successors callers(doubted.size());
  for (std::size_t i = 0; i < doubted.size(); ++i) {
    Node& node = nodes_[doubted[i]];
    node.standing = i < changed.size() ? Standing::wrong : Standing::doubted;
    for (const Arc& arc : node.dependents) callers[i].push_back(nodes_[arc.place.node].rank);
  }
  const std::vector<std::uint32_t> components = find_components(callers);
  const auto component_of = [&](NodeId id) { return components[nodes_[id].rank]; };
  std::ranges::sort(doubted, std::greater<>(),
                    [&](NodeId id) { return std::pair(component_of(id), id); });
  for (auto first = doubted.begin(); first != doubted.end();) {
    const auto last = std::find_if(
        first, doubted.end(), [&](NodeId id) { return component_of(id) != component_of(*first); });
    revise_component({first, last});
    if (statistics_.restarts != restarts) return;
    first = last;
  }
}

void Engine::revise_component(std::span<const NodeId> component) {
  const bool is_wrong = std::ranges::any_of(component, [&](NodeId id) {
    const Node& node = nodes_[id];
    return node.standing == Standing::wrong || (node.is_in_doubt() && node.has_kept_answer);
  });
  for (const NodeId id : component) {
    if (!nodes_[id].is_in_doubt()) continue;
    if (is_wrong) {
      redo(id);
    } else {
      nodes_[id].standing = Standing::settled;
    }
  }
  if (!is_wrong) return;
  run_events();
  for (const auto& [id, old] : std::exchange(redone_, {})) {
    Node& node = nodes_[id];
    node.standing = Standing::settled;
    if (node.success == old) continue;
    const bool has_grown = operations_.join(node.success, old) == node.success;
    for (const Arc& arc : arcs_to(id)) {
      Node& caller = nodes_[arc.place.node];
      if (caller.is_in_doubt() && (!has_grown || leads_to(arc.place, id)))
        caller.standing = Standing::wrong;
    }
  }
}

// It is worked out even if nothing calls it now, since its old answer was used.
void Engine::redo(NodeId id) {
  redone_.emplace_back(id, nodes_[id].success);
  nodes_[id].standing = Standing::redone;
  reset(id);
  wake(id);
}

}  // namespace burnish
