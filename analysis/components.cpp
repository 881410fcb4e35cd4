// The path-based algorithm, with the depth-first search on a stack of its own.
#include "analysis/components.hpp"

#include <limits>

namespace burnish {
namespace {

class ComponentSearch {
 public:
  explicit ComponentSearch(const Successors& graph)
      : graph_(graph), places_(graph.size(), unset), components_(graph.size(), unset) {}

  std::vector<std::uint32_t> run() && {
    for (std::uint32_t root = 0; root < graph_.size(); ++root) {
      if (places_[root] == unset) open(root);
      while (!path_.empty()) advance();
    }
    return std::move(components_);
  }

 private:
  static constexpr std::uint32_t unset = std::numeric_limits<std::uint32_t>::max();
  struct Frame {
    std::uint32_t vertex;
    std::uint32_t edge = 0;
  };

  void open(std::uint32_t vertex) {
    places_[vertex] = static_cast<std::uint32_t>(unassigned_.size());
    boundaries_.push_back(places_[vertex]);
    unassigned_.push_back(vertex);
    path_.push_back({vertex});
  }

  void advance() {
    Frame& frame = path_.back();
    if (frame.edge == graph_[frame.vertex].size()) return close(frame.vertex);
    const std::uint32_t next = graph_[frame.vertex][frame.edge++];
    if (places_[next] == unset) return open(next);
    if (components_[next] != unset) return;
    while (boundaries_.back() > places_[next]) boundaries_.pop_back();
  }

  void close(std::uint32_t vertex) {
    path_.pop_back();
    if (boundaries_.back() != places_[vertex]) return;
    boundaries_.pop_back();
    for (; unassigned_.size() > places_[vertex]; unassigned_.pop_back()) {
      components_[unassigned_.back()] = count_;
    }
    ++count_;
  }

  const Successors& graph_;
  std::vector<std::uint32_t> places_;  // by vertex: where it was put in `unassigned_`
  std::vector<std::uint32_t> components_;
  std::vector<std::uint32_t> unassigned_;
  std::vector<std::uint32_t> boundaries_;  // the places where an open component starts
  std::vector<Frame> path_;
  std::uint32_t count_ = 0;
};

}  // namespace

std::vector<std::uint32_t> find_components(const Successors& graph) {
  return ComponentSearch(graph).run();
}

}  // namespace burnish
