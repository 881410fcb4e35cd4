// The clauses that wait to be scanned, in the order of a policy.
#pragma once

#include <algorithm>
#include <tuple>
#include <utility>
#include <vector>

#include "analysis/analysis.hpp"

namespace burnish {

struct Resumption {
  static constexpr std::uint32_t new_call = ~std::uint32_t{0};
  NodeId node = 0;
  std::uint32_t rule = new_call;  // a new call's rules are not known yet
};

class EventQueue {
 public:
  explicit EventQueue(EventOrder order) : order_(order) {}

  bool empty() const { return waiting_.empty(); }
  void clear() { *this = EventQueue(order_); }
  void push(Resumption event) {
    waiting_.push_back({priority(event, ++time_), event, time_});
    std::push_heap(waiting_.begin(), waiting_.end());
  }
  Resumption pop() {
    std::pop_heap(waiting_.begin(), waiting_.end());
    const Resumption event = waiting_.back().event;
    waiting_.pop_back();
    return event;
  }

  // By node, with callees lower. Later nodes go ahead of all these, the newest first.
  void set_components(std::vector<std::uint32_t> components) {
    components_ = std::move(components);
    for (Waiting& waiting : waiting_) waiting.priority = priority(waiting.event, waiting.time);
    std::make_heap(waiting_.begin(), waiting_.end());
  }

 private:
  using Priority = std::tuple<std::int64_t, NodeId, std::int64_t>;  // the highest goes first
  struct Waiting {
    Priority priority;
    Resumption event;
    std::int64_t time;
    bool operator<(const Waiting& other) const { return priority < other.priority; }
  };

  Priority priority(Resumption event, std::int64_t time) const {
    if (order_ == EventOrder::oldest_first) return {0, 0, -time};
    if (order_ == EventOrder::newest_first) return {0, 0, time};
    const bool is_placed = event.node < components_.size();
    return {is_placed ? -std::int64_t{components_[event.node]} : 1, event.node, -time};
  }

  EventOrder order_;
  std::int64_t time_ = 0;
  std::vector<Waiting> waiting_;  // a heap
  std::vector<std::uint32_t> components_;
};

}  // namespace burnish
