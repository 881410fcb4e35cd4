// The fixpoint engine. A node keeps the state before each step of its definition, and each call
// step is an arc to the node that its state selects. When a success pattern grows, the steps with
// an arc to it are run again, and the change is passed on only as far as states change.
//
// States and success patterns only grow. An arc moves when its call pattern grows, and what the old
// callee contributed is below what the new one will, so the result is still the least fixpoint.
#pragma once

#include <deque>
#include <functional>
#include <queue>
#include <unordered_map>
#include <unordered_set>

#include "analysis/code.hpp"
#include "analysis/event_queue.hpp"
#include "analysis/operations.hpp"

namespace burnish {

class Engine final : public Analysis {
 public:
  Engine(Store& store, const AssertionTable& assertions, DefinitionSource& source,
         AnalysisOptions options, std::unique_ptr<ValueTable> domain);

  std::size_t add_entry(const Entry& entry) override;
  void solve() override;

  NodeId entry_node(std::size_t entry) const override;
  std::vector<NodeId> reachable_nodes() const override;
  PredicateKey predicate(NodeId node) const override { return nodes_[node].predicate; }
  const Definition& definition(NodeId node) const override { return *nodes_[node].definition; }
  std::optional<Point> point(NodeId id, const Goal& goal) const override;
  bool is_entered(NodeId node, std::size_t rule) const override;
  std::vector<Facts> call_facts(NodeId node) const override;
  std::optional<std::vector<Facts>> success_facts(NodeId node) const override;
  std::string call_text(NodeId node, VariableNames names) const override;
  std::optional<std::string> success_text(NodeId node, VariableNames names) const override;
  const AnalysisStatistics& statistics() const override { return statistics_; }

 private:
  static constexpr NodeId no_node = std::numeric_limits<NodeId>::max();

  struct Place {
    NodeId node;
    StepId step;
  };
  struct Cell {
    ValueId state = ValueId::bottom;
    NodeId callee = no_node;
    bool is_pending = false;
  };
  using PendingSteps = std::priority_queue<StepId, std::vector<StepId>, std::greater<>>;

  struct Node {
    PredicateKey predicate;
    ValueId call = ValueId::bottom;
    ValueId success = ValueId::bottom;
    std::size_t updates = 0;  // of `success`
    const Definition* definition = nullptr;
    const Code* code = nullptr;
    std::vector<Cell> cells;            // by step
    std::vector<PendingSteps> pending;  // by rule
    std::vector<Place> dependents;      // the arcs to here, and some that have moved away
    std::size_t callers = 0;            // arcs from other nodes
    bool is_entry = false;
    std::vector<Resumption> parked;  // while nothing calls the node
  };

  struct Variants {
    std::unordered_map<ValueId, NodeId> exact;
    NodeId merged = no_node;  // for all other call patterns
  };

  struct Root {
    Entry entry;
    ValueId pattern = ValueId::bottom;
  };

  void enter(Root& root);
  void add_root(PredicateKey predicate, ValueId pattern);
  void follow_hidden_calls(Term goal);
  void update_components();
  void restart();
  ValueId call_pattern(PredicateKey predicate, ValueId arguments);
  NodeId node_for(PredicateKey predicate, ValueId pattern);
  NodeId merge(PredicateKey predicate, Variants& variants, ValueId pattern);
  NodeId add_node(PredicateKey predicate, ValueId pattern);
  void wake(NodeId id);

  void define(NodeId id);
  void scan(Resumption event);
  void run(Place place);
  ValueId transfer(Place place, const Step& step, ValueId state);
  ValueId call(Place place, Term goal, ValueId state);
  void move_arc(Place place, NodeId callee);
  void follow(NodeId id, const Edge& edge, ValueId state);
  void succeed(NodeId id, ValueId state);
  bool mark(Place place);
  void resume(Place place);
  void resume_dependents(NodeId id);

  NodeId find_node(PredicateKey predicate, ValueId pattern) const;
  std::vector<Facts> argument_facts(const Node& node, ValueId pattern) const;

  Store& store_;
  const AssertionTable& assertions_;
  DefinitionSource& source_;
  AnalysisOptions options_;
  AnalysisStatistics statistics_;
  Operations operations_;
  EventQueue events_;
  std::vector<Root> roots_;
  std::unordered_map<PredicateKey, ValueId> hidden_roots_;
  std::unordered_set<Term> followed_goals_;  // whose hidden calls are among those roots
  bool has_all_hidden_roots_ = false;
  std::size_t unordered_arcs_ = 0;  // made since the components were found
  std::deque<Node> nodes_;
  std::unordered_map<PredicateKey, Variants> variants_;
  std::unordered_map<const Definition*, Code> codes_;
};

}  // namespace burnish
