// Reads the engine's table at the fixpoint.
#include <algorithm>

#include "analysis/engine.hpp"
#include "term/traverse.hpp"

namespace burnish {

NodeId Engine::entry_node(std::size_t entry) const {
  return find_node(key_of(roots_[entry].entry.goal), roots_[entry].pattern);
}

NodeId Engine::find_node(PredicateKey predicate, ValueId pattern) const {
  const Variants& variants = variants_.at(predicate);
  const auto exact = variants.exact.find(pattern);
  return exact == variants.exact.end() ? variants.merged : exact->second;
}

// Breadth first along the arcs, so that the order of events leaves no trace.
std::vector<NodeId> Engine::reachable_nodes() const {
  std::vector<NodeId> reached;
  std::vector<bool> is_reached(nodes_.size());
  const auto reach = [&](NodeId id) {
    if (id == no_node || is_reached[id]) return;
    is_reached[id] = true;
    reached.push_back(id);
  };
  std::size_t done = 0;
  const auto close = [&] {
    while (done < reached.size()) {
      for (const Cell& cell : nodes_[reached[done++]].cells) reach(cell.callee);
    }
  };
  for (std::size_t entry = 0; entry < roots_.size(); ++entry) reach(entry_node(entry));
  close();
  std::vector<PredicateKey> hidden;
  if (!has_stale_hidden_roots_) {
    for (const auto& [key, pattern] : hidden_roots_) hidden.push_back(key);
  } else if (!hidden_roots_.empty()) {
    // The goal behind a root may be gone, so the goals that are reached are asked again.
    const std::size_t plainly_reached = reached.size();
    bool is_complete = false;
    for (std::size_t asked = 0; asked < reached.size() && !is_complete; close()) {
      const std::span<const NodeId> latest = std::span(reached).subspan(asked);
      asked = reached.size();
      for (const PredicateKey key : hidden_calls_of(latest, is_complete)) {
        hidden.push_back(key);
        reach(find_node(key, hidden_roots_.at(key)));
      }
    }
    for (; reached.size() > plainly_reached; reached.pop_back()) is_reached[reached.back()] = false;
    done = plainly_reached;
  }
  std::ranges::sort(hidden, {},
                    [](PredicateKey key) { return std::pair(key.name.text(), key.arity); });
  for (const PredicateKey key : hidden) reach(find_node(key, hidden_roots_.at(key)));
  close();
  return reached;
}

std::vector<PredicateKey> Engine::hidden_calls_of(std::span<const NodeId> nodes,
                                                  bool& is_complete) const {
  std::vector<PredicateKey> found;
  for (const Term goal : builtins_of(nodes)) {
    const HiddenCalls calls = source_->hidden_calls(goal);
    found.insert(found.end(), calls.predicates.begin(), calls.predicates.end());
    is_complete = calls.is_complete;
    if (is_complete) break;
  }
  return found;
}

std::vector<Term> Engine::reached_builtins() const { return builtins_of(reachable_nodes()); }

std::vector<Term> Engine::builtins_of(std::span<const NodeId> nodes) const {
  std::vector<Term> goals;
  std::unordered_set<Term> listed;
  for (const NodeId id : nodes) {
    const Node& node = nodes_[id];
    for (StepId i = 0; i < node.cells.size(); ++i) {
      const Step& step = node.code->steps[i];
      if (step.kind == Step::Kind::builtin && node.cells[i].state != ValueId::bottom &&
          listed.insert(step.term).second) {
        goals.push_back(step.term);
      }
    }
  }
  return goals;
}

std::optional<Point> Engine::point(NodeId id, const Goal& goal) const {
  const Node& node = nodes_[id];
  const Site& site = node.code->sites.at(&goal);
  const ValueId state = node.cells[site.before].state;
  if (state == ValueId::bottom) return std::nullopt;

  Point found;
  if (site.call != no_step && node.cells[site.call].callee != no_node) {
    found.callee = node.cells[site.call].callee;
  }
  found.can_succeed = node.cells[site.after].state != ValueId::bottom;
  const std::vector<Term> variables = variables_of(site.variables);
  const std::vector<Term> slots = variables_of(node.code->steps[site.before].observed);
  for (std::size_t i = 0; i < variables.size(); ++i) {
    const Facts known = operations_.facts(state, slots[i].variable_id());
    if (known != Facts::none) found.facts.emplace_back(variables[i].variable_id(), known);
  }
  return found;
}

bool Engine::is_entered(NodeId node, std::size_t rule) const {
  return nodes_[node].cells[nodes_[node].code->bodies[rule]].state != ValueId::bottom;
}

std::vector<Facts> Engine::call_facts(NodeId node) const {
  return argument_facts(nodes_[node], nodes_[node].call);
}

std::optional<std::vector<Facts>> Engine::success_facts(NodeId node) const {
  if (nodes_[node].success == ValueId::bottom) return std::nullopt;
  return argument_facts(nodes_[node], nodes_[node].success);
}

std::string Engine::call_text(NodeId node, VariableNames names) const {
  return operations_.describe(nodes_[node].call, names);
}

std::optional<std::string> Engine::success_text(NodeId node, VariableNames names) const {
  if (nodes_[node].success == ValueId::bottom) return std::nullopt;
  return operations_.describe(nodes_[node].success, names);
}

std::vector<Facts> Engine::argument_facts(const Node& node, ValueId pattern) const {
  std::vector<Facts> facts(node.predicate.arity);
  for (VariableId i = 0; i < facts.size(); ++i) facts[i] = operations_.facts(pattern, i);
  return facts;
}

}  // namespace burnish
