// Turns a graph into a canonical value of bounded size. Structure is kept breadth first. A compound
// beyond the limits, or on a cycle, becomes a leaf that has its type and its variables.
#pragma once

#include "analysis/domains/pattern/graph.hpp"

namespace burnish::pattern {

struct Limits {
  std::uint32_t depth;
  std::uint32_t size;  // arguments of all compounds together
  // Drops what would make many call patterns of little use: numbers, the lengths of lists, which
  // ground terms are identical, and inner structure that holds no free variable.
  bool is_call = false;
};

class Packer {
 public:
  Value pack(Graph& graph, const Indices& roots, Limits limits);
  // How many values have lost structure or independence to a limit or a cycle.
  std::size_t losses() const { return losses_; }

 private:
  struct Note {
    Type type;
    Index packed = no_index;
    bool is_typed = false;
    bool holds_free = false;
    bool is_queued = false;
    bool is_kept = false;
    bool is_being_packed = false;
  };

  const Note& typed(Index index);
  bool matters_to_call(Index index, std::uint32_t depth);
  void choose_structure(const Indices& roots, Limits limits);
  Index emit(Index index);
  Index emit_leaf(Index index);
  Index emit_structure(Node node, const Indices& arguments);
  void drop_unused_roots();

  Graph* graph_ = nullptr;
  bool is_call_ = false;
  bool has_lost_ = false;
  std::size_t losses_ = 0;
  Value value_;
  std::vector<Note> notes_;                      // by node of the graph
  std::vector<std::pair<Index, Index>> copies_;  // see Graph::groups_among
  std::vector<Index> structures_;                // the value's nodes that are no leaves
  std::vector<Index> queue_;
};

}  // namespace burnish::pattern
