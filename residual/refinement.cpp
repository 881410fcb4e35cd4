#include "residual/refinement.hpp"

#include <algorithm>
#include <numeric>
#include <span>
#include <utility>

namespace burnish {
namespace {

// The nodes of each class stand together in one sequence, the marked ones first.
class Partition {
 public:
  explicit Partition(std::vector<std::uint32_t> classes)
      : class_of_(std::move(classes)), nodes_(class_of_.size()), place_of_(class_of_.size()) {
    std::iota(nodes_.begin(), nodes_.end(), 0);
    std::ranges::stable_sort(nodes_, {}, [&](std::uint32_t node) { return class_of_[node]; });
    for (std::uint32_t place = 0; place < nodes_.size(); ++place) {
      place_of_[nodes_[place]] = place;
      if (class_of_[nodes_[place]] == ranges_.size()) ranges_.push_back({place, place, place});
      ++ranges_.back().end;
    }
  }

  std::size_t size() const { return ranges_.size(); }
  std::span<const std::uint32_t> members(std::size_t index) const {
    return std::span(nodes_).subspan(ranges_[index].start,
                                     ranges_[index].end - ranges_[index].start);
  }

  // At most once for each node between two splits.
  void mark(std::uint32_t node) {
    Range& range = ranges_[class_of_[node]];
    if (range.unmarked == range.start) touched_.push_back(class_of_[node]);
    const std::uint32_t other = nodes_[range.unmarked++];
    std::swap(nodes_[place_of_[node]], nodes_[place_of_[other]]);
    std::swap(place_of_[node], place_of_[other]);
  }

  // Parts the marked nodes from the others. The smaller part of a class becomes a new class.
  void split() {
    for (const std::uint32_t index : touched_) {
      const auto [start, middle, end] = ranges_[index];
      Range larger{start, start, middle};
      Range smaller{middle, middle, end};
      if (middle - start < end - middle) std::swap(larger, smaller);
      ranges_[index] = larger;
      if (middle == end) continue;
      ranges_.push_back(smaller);
      for (const std::uint32_t node : members(size() - 1))
        class_of_[node] = static_cast<std::uint32_t>(size() - 1);
    }
    touched_.clear();
  }

 private:
  struct Range {
    std::uint32_t start;
    std::uint32_t unmarked;
    std::uint32_t end;
  };

  std::vector<std::uint32_t> class_of_;
  std::vector<std::uint32_t> nodes_;
  std::vector<std::uint32_t> place_of_;
  std::vector<Range> ranges_;
  std::vector<std::uint32_t> touched_;
};

}  // namespace

std::vector<std::uint32_t> refine_classes(
    std::vector<std::uint32_t> classes, const std::vector<std::vector<std::uint32_t>>& successors) {
  using Edge = std::pair<std::uint32_t, std::uint32_t>;  // a place among a node's successors
  std::vector<std::vector<Edge>> incoming(successors.size());
  for (std::uint32_t node = 0; node < successors.size(); ++node) {
    for (std::uint32_t place = 0; place < successors[node].size(); ++place)
      incoming[successors[node][place]].emplace_back(place, node);
  }
  Partition partition(std::move(classes));
  std::vector<Edge> edges;
  for (std::size_t target = 0; target < partition.size(); ++target) {
    edges.clear();
    for (const std::uint32_t node : partition.members(target))
      edges.insert(edges.end(), incoming[node].begin(), incoming[node].end());
    std::ranges::sort(edges);
    for (std::size_t i = 0; i < edges.size(); ++i) {
      partition.mark(edges[i].second);
      if (i + 1 == edges.size() || edges[i + 1].first != edges[i].first) partition.split();
    }
  }
  std::vector<std::uint32_t> firsts(successors.size());
  for (std::size_t index = 0; index < partition.size(); ++index) {
    const std::uint32_t first = std::ranges::min(partition.members(index));
    for (const std::uint32_t node : partition.members(index)) firsts[node] = first;
  }
  return firsts;
}

}  // namespace burnish
