// The form in which values are worked on. Nodes are merged by links, as in the unification of
// rational trees, so a graph may have cycles. `pack` makes a value of it again.
#pragma once

#include <utility>

#include "analysis/domains/pattern/value.hpp"

namespace burnish::pattern {

void sort_distinct(Indices& indices);

class Graph {
 public:
  void clear();
  // Adds a copy that shares nothing with the other nodes, and returns its first `count` roots, or
  // all of them if those are more.
  Indices add(const Value& value, std::size_t count = 0);
  Index add_leaf(Type type) { return add_node({{}, type}); }
  Index add_constant(Term constant) { return add_node({constant, Type::of(constant)}); }
  Index add_compound(Term name, const Indices& arguments);
  // A leaf for a term that is made of these parts.
  Index add_summary(Type type, const Indices& parts);

  std::size_t size() const { return nodes_.size(); }
  Index find(Index index) const {
    while (links_[index] != index) index = links_[index];
    return index;
  }
  const Node& operator[](Index index) const { return nodes_[index]; }
  Index argument(Index index, std::uint32_t position) const {
    return find(arguments_[nodes_[index].first + position]);
  }
  // Those that may hold variables, in order.
  Indices leaves(std::span<const Index> tops);
  Indices leaves(Index top) { return leaves(std::span(&top, 1)); }

  // The sharing among new leaves, when each pair is one of them and a node whose term it may have.
  std::vector<Indices> groups_among(std::span<const std::pair<Index, Index>> copies);
  void set_groups(std::vector<Indices> groups) { groups_ = std::move(groups); }

  // These bind variables.
  bool unify(Index left, Index right);
  void instantiate(const Indices& tops);
  bool extend(const Indices& arguments, const Value& success);
  // These tell what is true already.
  bool narrow(Index top, Type type);
  bool identify(Index left, Index right);
  bool separate(Index left, Index right);

 private:
  Index add_node(const Node& node);
  bool is_live(Index leaf) const { return links_[leaf] == leaf && !nodes_[leaf].type.is_ground(); }
  // The given leaves, which are in order, and all that may share with one.
  Indices with_sharers(const Indices& given) const;
  // Lets `holders` hold the variables of the leaves `held`.
  void spread(const Indices& held, const Indices& holders);
  void loosen(const Indices& bound);

  // Merges two nodes and their arguments, and leaves it to `merge_leaf` once one is a leaf.
  template <class MergeLeaf>
  bool merge(Index left, Index right, MergeLeaf merge_leaf);
  bool replace(Index leaf, Index other);
  void bind_free(Index leaf, Index other);
  bool unify_leaf(Index leaf, Index other);

  // A leaf of a call's arguments, and the leaves outside of them that may share with it.
  struct Contact {
    Index inner;
    Indices outer;
  };
  std::vector<Contact> detach(const Indices& inner);
  void reattach(const std::vector<Contact>& contacts, std::vector<Indices>& groups);

  std::vector<Node> nodes_;
  std::vector<Index> links_;
  std::vector<Index> arguments_;
  std::vector<Indices> groups_;  // in order; members that are no longer live do not count
  std::vector<std::uint32_t> visits_;
  std::uint32_t visit_ = 0;
};

}  // namespace burnish::pattern
