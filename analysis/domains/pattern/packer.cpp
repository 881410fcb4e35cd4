// Recursion here follows compounds, whose number in a graph is bounded.
#include "analysis/domains/pattern/packer.hpp"

#include <algorithm>
#include <numeric>

namespace burnish::pattern {
namespace {

constexpr std::size_t max_groups = 48;

void keep_maximal(std::vector<Indices>& groups) {
  if (groups.size() < 2) return;
  std::ranges::sort(groups, [](const Indices& left, const Indices& right) {
    return left.size() != right.size() ? left.size() > right.size() : left < right;
  });
  std::size_t kept = 0;
  for (Indices& group : groups) {
    const auto holds_it = [&](const Indices& larger) {
      return std::ranges::all_of(
          group, [&](Index leaf) { return std::ranges::binary_search(larger, leaf); });
    };
    // Past twice the limit the groups are bound to be merged, and comparing all would be quadratic.
    const auto rivals = std::span(groups).first(std::min(kept, 2 * max_groups));
    if (std::ranges::any_of(rivals, holds_it)) continue;
    if (&group != &groups[kept]) groups[kept] = std::move(group);
    ++kept;
  }
  groups.resize(kept);
}

// Unites the groups that overlap, and tells whether there were any.
bool merge_overlapping(std::vector<Indices>& groups, std::size_t nodes) {
  std::vector<Index> parents(nodes);
  std::iota(parents.begin(), parents.end(), 0);
  const auto find = [&](Index leaf) {
    while (parents[leaf] != leaf) leaf = parents[leaf] = parents[parents[leaf]];
    return leaf;
  };
  for (const Indices& group : groups) {
    for (const Index leaf : group) parents[find(leaf)] = find(group.front());
  }
  std::vector<Indices> merged(nodes);
  for (Index leaf = 0; leaf < nodes; ++leaf) merged[find(leaf)].push_back(leaf);
  std::erase_if(merged, [](const Indices& group) { return group.size() < 2; });
  keep_maximal(merged);
  groups.swap(merged);
  return groups.size() < merged.size();
}

}  // namespace

Value Packer::pack(Graph& graph, const Indices& roots, Limits limits) {
  graph_ = &graph;
  is_call_ = limits.is_call;
  has_lost_ = false;
  notes_.assign(graph.size(), {});
  copies_.clear();
  structures_.clear();
  value_.roots.clear();
  value_.nodes.clear();
  value_.arguments.clear();

  choose_structure(roots, limits);
  for (const Index root : roots) value_.roots.push_back(emit(graph.find(root)));
  value_.groups = graph.groups_among(copies_);
  keep_maximal(value_.groups);
  if (value_.groups.size() > max_groups) {
    has_lost_ |= merge_overlapping(value_.groups, value_.nodes.size());
  }
  drop_unused_roots();
  if (has_lost_) ++losses_;
  return value_;
}

// A compound that is met again on a cycle counts as any compound.
const Packer::Note& Packer::typed(Index index) {
  Note& note = notes_[index];
  if (std::exchange(note.is_typed, true)) return note;
  const Node& node = (*graph_)[index];
  note.type = node.arity == 0 ? node.type : Type(kind::any_compound);
  note.holds_free = node.type.is_free();
  if (node.arity > 0) {
    const auto argument = [&](std::uint32_t i) { return typed(graph_->argument(index, i)); };
    for (std::uint32_t i = 0; i < node.arity; ++i) note.holds_free |= argument(i).holds_free;
    note.type = compound_type(node, [&](std::uint32_t i) { return argument(i).type; });
  }
  return note;
}

bool Packer::matters_to_call(Index index, std::uint32_t depth) {
  const Note& note = typed(index);
  if (note.holds_free) return true;
  return depth == 0 && note.type.may_be(kind::atom | kind::compound);
}

void Packer::choose_structure(const Indices& roots, Limits limits) {
  queue_.clear();
  const auto enqueue = [&](Index index) {
    if ((*graph_)[index].is_leaf() || std::exchange(notes_[index].is_queued, true)) return;
    queue_.push_back(index);
  };
  for (const Index root : roots) enqueue(graph_->find(root));
  std::size_t next = 0;
  for (std::uint32_t depth = 0; next < queue_.size(); ++depth) {
    for (const std::size_t end = queue_.size(); next < end; ++next) {
      const Index index = queue_[next];
      const std::uint32_t arity = (*graph_)[index].arity;
      if (is_call_ && !matters_to_call(index, depth)) continue;
      if (arity > 0 && (depth >= limits.depth || arity > limits.size)) {
        has_lost_ = true;
        continue;
      }
      limits.size -= arity;
      notes_[index].is_kept = true;
      for (std::uint32_t i = 0; i < arity; ++i) enqueue(graph_->argument(index, i));
    }
  }
}

Index Packer::emit(Index index) {
  Note& note = notes_[index];
  if (note.packed != no_index) return note.packed;
  if (!note.is_kept) {
    const Index leaf = emit_leaf(index);
    if (!is_call_ || !value_.nodes[leaf].type.is_ground()) note.packed = leaf;
    return leaf;
  }
  if (std::exchange(note.is_being_packed, true)) {
    has_lost_ = true;
    return emit_leaf(index);
  }
  const Node& node = (*graph_)[index];
  Indices arguments;
  for (std::uint32_t i = 0; i < node.arity; ++i) {
    arguments.push_back(emit(graph_->argument(index, i)));
  }
  return note.packed = emit_structure(node, arguments);
}

Index Packer::emit_leaf(Index index) {
  const Node& node = (*graph_)[index];
  Type type = node.arity == 0 ? node.type : typed(index).type;
  if (type.is(kind::nil)) return emit_structure({atoms::nil, type}, {});
  if (is_call_ && type.is(kind::any_list)) type = type.or_nil();
  const auto leaf = static_cast<Index>(value_.nodes.size());
  value_.nodes.push_back({{}, type});
  if (!type.is_ground()) copies_.emplace_back(leaf, index);
  return leaf;
}

Index Packer::emit_structure(Node node, const Indices& arguments) {
  for (const Index known : structures_) {
    const Node& other = value_.nodes[known];
    if (other.has_functor_of(node) && std::ranges::equal(value_.arguments_of(other), arguments)) {
      return known;
    }
  }
  node.first = 0;
  if (node.arity > 0) {
    node.first = static_cast<Index>(value_.arguments.size());
    node.type =
        compound_type(node, [&](std::uint32_t i) { return value_.nodes[arguments[i]].type; });
    value_.arguments.insert(value_.arguments.end(), arguments.begin(), arguments.end());
  }
  structures_.push_back(static_cast<Index>(value_.nodes.size()));
  value_.nodes.push_back(node);
  return structures_.back();
}

// The last node is an argument of no other.
void Packer::drop_unused_roots() {
  std::size_t used = 0;  // nodes
  for (const Indices& group : value_.groups) used = std::max<std::size_t>(used, group.back() + 1);
  // Roots are emitted in order, so one that is no higher than an earlier one repeats a node.
  std::size_t needed = 0;  // roots
  for (std::size_t i = 0, next = 0; i < value_.roots.size(); ++i) {
    if (value_.roots[i] < next) needed = i + 1;
    next = std::max<std::size_t>(next, value_.roots[i] + 1);
  }
  while (value_.nodes.size() > used && value_.nodes.back().type.is_free() &&
         value_.roots.size() > needed && value_.roots.back() + 1 == value_.nodes.size()) {
    value_.roots.pop_back();
    value_.nodes.pop_back();
  }
}

}  // namespace burnish::pattern
