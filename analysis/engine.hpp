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
#include "analysis/imports.hpp"
#include "analysis/incremental.hpp"
#include "analysis/operations.hpp"
#include "analysis/rule_match.hpp"

namespace burnish {

class Engine final : public IncrementalAnalysis {
 public:
  Engine(Store& store, const AssertionTable& assertions, DefinitionSource& source,
         AnalysisOptions options, std::unique_ptr<ValueTable> domain);

  std::size_t add_entry(const Entry& entry) override;
  void solve() override;
  void reanalyse(const Change& change, Reanalysis method) override;
  void move_to(DefinitionSource& source, std::span<const std::pair<NodeId, PredicateKey>> nodes,
               std::span<const Entry> entries) override;

  // For the analysis of one module among others. `imports` must outlive the engine.
  void set_imports(Imports* imports) { imports_ = imports; }
  // Asks for the imported answers again, and runs to the new fixpoint.
  void refresh_imports();
  // An entry by its pattern. If the engine starts again in another domain, nothing is known of it.
  std::size_t add_call(PredicateKey predicate, ValueId pattern);
  ValueId call_value(NodeId node) const { return nodes_[node].call; }
  ValueId success_value(NodeId node) const { return nodes_[node].success; }
  Operations& operations() { return operations_; }
  // The goals without nodes that the reachable nodes run, each once.
  std::vector<Term> reached_builtins() const;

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
  struct Arc {
    Place place;
    std::uint32_t generation;  // of the caller, when the arc was made
  };
  struct Cell {
    ValueId state = ValueId::bottom;
    NodeId callee = no_node;
    bool is_pending = false;
  };
  using PendingSteps = std::priority_queue<StepId, std::vector<StepId>, std::greater<>>;

  struct Compiled {
    const Definition* definition;
    std::shared_ptr<const Code> code;
  };

  // During reanalysis from the bottom up.
  enum class Standing : std::uint8_t {
    settled,
    doubted,  // it depends on a change
    wrong,    // it has changed, or an answer that it used has
    redone,   // its old answer is put by, and the new one is being worked out
  };

  struct Node {
    PredicateKey predicate;
    ValueId call = ValueId::bottom;
    ValueId success = ValueId::bottom;
    std::size_t updates = 0;  // of `success`
    const Definition* definition = nullptr;
    std::shared_ptr<const Code> code;
    std::vector<Cell> cells;            // by step
    std::vector<PendingSteps> pending;  // by rule
    std::vector<Arc> dependents;        // the arcs to here, and those that have moved away
    std::size_t callers = 0;            // arcs from other nodes
    bool is_entry = false;
    bool is_stated_entry = false;    // and not only a hidden call
    std::vector<Resumption> parked;  // while nothing calls the node
    NodeId older_variant = no_node;

    std::uint32_t generation = 0;  // how often it was reset
    NodeId rank = no_node;
    Standing standing = Standing::settled;
    bool has_kept_answer = false;        // that its present rules and arcs may not account for
    std::optional<ValueId> next_answer;  // of an import that has been asked for again

    bool is_in_doubt() const {
      return standing == Standing::doubted || standing == Standing::wrong;
    }
  };

  struct Variants {
    std::unordered_map<ValueId, NodeId> exact;
    NodeId merged = no_node;  // for all other call patterns
    NodeId newest = no_node;
    std::vector<const Definition*> definitions;
    // Nodes from before a change may be of no use any more, so they do not count towards the limit.
    std::size_t epoch = 0;
    std::size_t made_in_epoch = 0;
  };

  struct Root {
    Entry entry;
    ValueId pattern = ValueId::bottom;
    bool is_given_by_value = false;
  };

  void enter(Root& root);
  NodeId add_root(PredicateKey predicate, ValueId pattern);
  void follow_hidden_calls(Term goal);
  void update_components();
  void run_events();
  void restart();
  void clear_table();
  ValueId call_pattern(PredicateKey predicate, ValueId arguments);
  NodeId node_for(PredicateKey predicate, ValueId pattern);
  NodeId merge(PredicateKey predicate, Variants& variants, ValueId pattern);
  NodeId add_node(PredicateKey predicate, Variants& variants, ValueId pattern);
  void wake(NodeId id);

  void define(NodeId id);
  void import_answer(NodeId id);
  Compiled compiled_for(NodeId id);
  static void install(Node& node, Compiled compiled);
  void start_rule(NodeId id, StepId start);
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
  bool is_superseded(NodeId id) const;
  const std::vector<Arc>& arcs_to(NodeId id);
  bool leads_to(Place place, NodeId callee) const;

  std::vector<NodeId> forget_definitions(std::span<const PredicateKey> predicates);
  bool reaches_cause_of_caution();
  bool is_called_from_entry(NodeId callee);
  void start_afresh();
  void follow_hidden_calls_again();
  bool keep_answers(std::span<const NodeId> changed, bool is_forced);
  void replace_rules(NodeId id, Compiled next, const RuleMatch& match);
  void release_callees(NodeId id, std::span<const Cell> cells);
  void reset(NodeId id);
  std::vector<NodeId> dependents_of(std::span<const NodeId> changed);
  void revise_bottom_up(std::span<const NodeId> changed);
  void revise_component(std::span<const NodeId> component);
  void redo(NodeId id);

  std::vector<PredicateKey> hidden_calls_of(std::span<const NodeId> nodes, bool& is_complete) const;
  std::vector<Term> builtins_of(std::span<const NodeId> nodes) const;
  NodeId find_node(PredicateKey predicate, ValueId pattern) const;
  std::vector<Facts> argument_facts(const Node& node, ValueId pattern) const;

  Store& store_;
  const AssertionTable& assertions_;
  DefinitionSource* source_;
  Imports* imports_ = nullptr;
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
  std::unordered_map<const Definition*, std::shared_ptr<const Code>> codes_;
  const Definition no_rules_;  // of an import

  std::size_t epoch_ = 0;       // changes so far
  bool has_changed_ = false;    // since the table was last empty
  std::size_t fresh_size_ = 0;  // of the table before that
  bool has_stale_hidden_roots_ = false;
  NodeId cause_of_caution_ = no_node;
  std::vector<std::pair<NodeId, ValueId>> redone_;  // with their old answers
};

}  // namespace burnish
