#include "program/call_graph.hpp"

#include <algorithm>
#include <unordered_set>

#include "program/goal.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

bool names_own_module(const Program& program, Term goal) {
  return goal.is(atoms::colon, 2) &&
         (program.module ? goal.arg(0) == program.module : goal.arg(0).is("user", 0));
}

std::vector<PredicateKey> direct_callees(const Program& program, const Predicate& predicate) {
  std::vector<PredicateKey> callees;
  std::unordered_set<PredicateKey> seen;
  std::vector<Term> pending;
  for (const Clause& clause : predicate.clauses) {
    Visits<Term> visits;
    for (pending.push_back(clause.body); !pending.empty();) {
      const Term goal = pending.back();
      pending.pop_back();
      if (!goal.is_callable() || visits.is_repeat(goal)) continue;
      if (is_control_construct(goal)) {
        pending.insert(pending.end(), goal.args().rbegin(), goal.args().rend());
      } else if (names_own_module(program, goal)) {
        pending.push_back(goal.arg(1));
      } else if (program.find(key_of(goal)) != nullptr && seen.insert(key_of(goal)).second) {
        callees.push_back(key_of(goal));
      }
    }
  }
  return callees;
}

}  // namespace

CallGraph::CallGraph(const Program& program) {
  for (const Predicate& predicate : program.predicates()) {
    nodes_[predicate.key].callees = direct_callees(program, predicate);
  }
  std::size_t discovered = 0;
  for (const Predicate& predicate : program.predicates()) {
    if (nodes_.at(predicate.key).order == unset) find_components(predicate.key, discovered);
  }
}

// Tarjan's algorithm, with its recursion on an explicit stack.
void CallGraph::find_components(PredicateKey root, std::size_t& discovered) {
  struct Frame {
    Node* node;
    std::size_t lowest;  // the earliest open node that it is known to reach
    std::size_t first_open;
    std::size_t next_callee = 0;
  };
  std::vector<Frame> frames;
  std::vector<PredicateKey> open;
  const auto enter = [&](PredicateKey key) {
    Node& node = nodes_.at(key);
    node.order = discovered++;
    frames.push_back({&node, node.order, open.size()});
    open.push_back(key);
  };
  for (enter(root); !frames.empty();) {
    Frame& frame = frames.back();
    if (frame.next_callee < frame.node->callees.size()) {
      const PredicateKey key = frame.node->callees[frame.next_callee++];
      const Node& callee = nodes_.at(key);
      if (callee.order == unset) {
        enter(key);
      } else if (callee.component == unset) {
        frame.lowest = std::min(frame.lowest, callee.order);
      }
      continue;
    }
    const Frame done = frame;
    frames.pop_back();
    if (done.lowest != done.node->order) {
      frames.back().lowest = std::min(frames.back().lowest, done.lowest);
      continue;
    }
    const auto members = std::span(open).subspan(done.first_open);
    for (const PredicateKey member : members) nodes_.at(member).component = components_.size();
    components_.emplace_back(members.begin(), members.end());
    open.resize(done.first_open);
  }
}

std::span<const PredicateKey> CallGraph::callees(PredicateKey caller) const {
  const auto found = nodes_.find(caller);
  if (found == nodes_.end()) return {};
  return found->second.callees;
}

bool CallGraph::is_recursive(PredicateKey key) const {
  const auto found = nodes_.find(key);
  if (found == nodes_.end()) return false;
  const Node& node = found->second;
  return components_[node.component].size() > 1 ||
         std::ranges::find(node.callees, key) != node.callees.end();
}

bool CallGraph::in_same_component(PredicateKey left, PredicateKey right) const {
  return nodes_.contains(left) && nodes_.contains(right) &&
         nodes_.at(left).component == nodes_.at(right).component;
}

}  // namespace burnish
