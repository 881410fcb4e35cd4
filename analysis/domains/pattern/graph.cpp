// Building a graph, and its sharing groups.
#include "analysis/domains/pattern/graph.hpp"

#include <algorithm>

namespace burnish::pattern {

void sort_distinct(Indices& indices) {
  std::sort(indices.begin(), indices.end());
  indices.erase(std::unique(indices.begin(), indices.end()), indices.end());
}

void Graph::clear() {
  nodes_.clear();
  links_.clear();
  arguments_.clear();
  groups_.clear();
  visits_.clear();
  visit_ = 0;
}

Index Graph::add_node(const Node& node) {
  const auto index = static_cast<Index>(nodes_.size());
  nodes_.push_back(node);
  links_.push_back(index);
  return index;
}

Indices Graph::add(const Value& value, std::size_t count) {
  const auto base = static_cast<Index>(nodes_.size());
  for (Node node : value.nodes) {
    node.first += static_cast<Index>(arguments_.size());
    add_node(node);
  }
  for (const Index argument : value.arguments) arguments_.push_back(base + argument);
  for (const Indices& group : value.groups) {
    for (Index& leaf : groups_.emplace_back(group)) leaf += base;
  }
  Indices roots(value.roots.begin(), value.roots.end());
  for (Index& root : roots) root += base;
  while (roots.size() < count) roots.push_back(add_leaf(Type(kind::variable)));
  return roots;
}

Index Graph::add_compound(Term name, const Indices& arguments) {
  Node node{name, Type(), static_cast<std::uint32_t>(arguments.size()),
            static_cast<Index>(arguments_.size())};
  node.type = compound_type(node, [&](std::uint32_t i) { return nodes_[arguments[i]].type; });
  arguments_.insert(arguments_.end(), arguments.begin(), arguments.end());
  return add_node(node);
}

Index Graph::add_summary(Type type, const Indices& parts) {
  const Indices held = leaves(parts);
  const Index summary = add_leaf(held.empty() ? type & Type(kind::ground) : type);
  spread(held, {summary});
  return summary;
}

Indices Graph::leaves(std::span<const Index> tops) {
  visits_.resize(nodes_.size());
  ++visit_;
  Indices found;
  SmallVector<Index, 32> pending(tops.begin(), tops.end());
  while (!pending.empty()) {
    const Index index = find(pending.back());
    pending.pop_back();
    if (std::exchange(visits_[index], visit_) == visit_) continue;
    const Node& node = nodes_[index];
    if (node.is_open_leaf()) found.push_back(index);
    for (std::uint32_t i = 0; i < node.arity; ++i) pending.push_back(arguments_[node.first + i]);
  }
  std::sort(found.begin(), found.end());
  return found;
}

std::vector<Indices> Graph::groups_among(std::span<const std::pair<Index, Index>> copies) {
  if (copies.size() < 2) return {};
  SmallVector<std::pair<Index, Index>, 32> holdings;  // a leaf here, and a new leaf that holds it
  for (const auto& [copy, original] : copies) {
    if (nodes_[original].is_open_leaf()) {
      holdings.emplace_back(original, copy);
    } else {
      for (const Index leaf : leaves(original)) holdings.emplace_back(leaf, copy);
    }
  }
  std::sort(holdings.begin(), holdings.end());

  std::vector<Indices> groups;
  const auto add_holders = [&](std::span<const Index> held) {
    Indices holders;
    for (const Index leaf : held) {
      auto place = std::lower_bound(holdings.begin(), holdings.end(), std::pair(leaf, Index{0}));
      for (; place != holdings.end() && place->first == leaf; ++place) {
        holders.push_back(place->second);
      }
    }
    sort_distinct(holders);
    if (holders.size() > 1) groups.push_back(std::move(holders));
  };
  for (const Indices& group : groups_) add_holders(group);
  for (std::size_t i = 1; i < holdings.size(); ++i) {
    const Index leaf = holdings[i].first;
    const bool is_last = i + 1 == holdings.size() || holdings[i + 1].first != leaf;
    if (is_last && holdings[i - 1].first == leaf) add_holders({&leaf, 1});
  }
  return groups;
}

}  // namespace burnish::pattern
