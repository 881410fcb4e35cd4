// The clauses that wait to be scanned, in the order of a policy.
#pragma once

#include <queue>
#include <utility>
#include <vector>

#include "analysis/analysis.hpp"

namespace burnish {

struct Event {
  static constexpr std::uint32_t new_call = ~std::uint32_t{0};
  NodeId node = 0;
  std::uint32_t rule = new_call;  // a new call's rules are not known yet
};

class EventQueue {
 public:
  explicit EventQueue(EventOrder order) : order_(order) {}

  bool empty() const { return waiting_.empty(); }
  void clear() { waiting_ = {}; }
  void push(Event event) { waiting_.push({priority(event), event}); }
  Event pop() {
    const Event event = waiting_.top().event;
    waiting_.pop();
    return event;
  }

 private:
  using Priority = std::pair<std::int64_t, std::int64_t>;  // the highest goes first
  struct Waiting {
    Priority priority;
    Event event;
    bool operator<(const Waiting& other) const { return priority < other.priority; }
  };

  Priority priority(Event event) {
    ++time_;
    if (order_ == EventOrder::calls_first) return {event.node, -time_};
    return {0, order_ == EventOrder::newest_first ? time_ : -time_};
  }

  EventOrder order_;
  std::int64_t time_ = 0;
  std::priority_queue<Waiting> waiting_;
};

}  // namespace burnish
