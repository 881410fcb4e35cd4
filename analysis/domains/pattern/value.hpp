// A value of the pattern domain: a graph whose nodes stand for subterms. Two paths to one node mean
// identical terms. A leaf is a node of which only the type is known.
#pragma once

#include <span>
#include <vector>

#include "analysis/domains/pattern/type.hpp"
#include "term/traverse.hpp"

namespace burnish::pattern {

using Index = std::uint32_t;
using Indices = std::vector<Index>;
inline constexpr Index no_index = ~Index{0};

struct Node {
  Term name;  // a constant, the name of a compound, or no term for a leaf
  Type type;
  std::uint32_t arity = 0;
  Index first = 0;  // of its arguments

  friend bool operator==(const Node&, const Node&) = default;
  bool is_leaf() const { return !name; }
  bool is_open_leaf() const { return is_leaf() && !type.is_ground(); }
  bool is_cons() const { return arity == 2 && name == atoms::cons; }
  bool has_functor_of(const Node& other) const {
    return name == other.name && arity == other.arity;
  }
};

// Values are canonical. Nodes are distinct, and numbered in postorder from the roots. Groups are
// sorted, and none lies within another.
struct Value {
  std::vector<Index> roots;  // by variable; all later variables are unused
  std::vector<Node> nodes;
  std::vector<Index> arguments;
  // The leaves in which any one run-time variable occurs are one leaf, or all within one group.
  std::vector<Indices> groups;

  friend bool operator==(const Value&, const Value&) = default;
  std::span<const Index> arguments_of(const Node& node) const {
    return std::span(arguments).subspan(node.first, node.arity);
  }
};

// The type of a compound, given the type of each argument by its position.
template <class TypeAt>
Type compound_type(const Node& node, TypeAt type_at) {
  if (node.is_cons()) return Type::of_cons(type_at(0), type_at(1));
  for (std::uint32_t i = 0; i < node.arity; ++i) {
    if (!type_at(i).is_ground()) return Type(kind::any_compound);
  }
  return Type(kind::list | kind::compound);
}

}  // namespace burnish::pattern
