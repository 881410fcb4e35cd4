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
  std::vector<std::pair<PredicateKey, ValueId>> hidden(hidden_roots_.begin(), hidden_roots_.end());
  std::ranges::sort(hidden, {}, [](const auto& root) {
    return std::pair(root.first.name.text(), root.first.arity);
  });
  for (const auto& [key, pattern] : hidden) reach(find_node(key, pattern));
  close();
  return reached;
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
