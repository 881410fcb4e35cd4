// The fixpoint engine as its clients see it. Its table has a node for each predicate and abstract
// call pattern that the entries reach. For a new node it asks a source for clauses: the program's
// own, or those that unfolding makes, where each predicate is the name of a specialized goal.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "assertions/table.hpp"
#include "program/goal.hpp"
#include "program/predicate_key.hpp"
#include "term/facts.hpp"

namespace burnish {

using NodeId = std::uint32_t;

struct Definition {
  std::vector<Rule> rules;
  bool is_fixed = true;  // no rule can be removed, so a cut is certain to hide the later ones
  // The rows of a large table of equations are analysed as one, and all count as reached.
  bool sums_up_tables = false;
};

struct HiddenCalls {
  std::vector<PredicateKey> predicates;
  bool is_complete = false;  // these are all that the source defines, so it is not asked again
};

class DefinitionSource {
 public:
  virtual ~DefinitionSource() = default;
  // Whether calls of the predicate get nodes. All others are known by their assertions alone.
  // Asked of the goals of a definition when `define` first returns it.
  virtual bool defines(PredicateKey predicate) const = 0;
  // Clauses that are right for every call whose arguments meet the facts. Asked once for each node.
  // They must stay in place while the analysis lives, and several nodes may have the same ones.
  virtual const Definition& define(PredicateKey predicate, std::span<const Facts> arguments) = 0;

  // The predicates that a goal without a node may call, with any arguments, besides its parts.
  // Asked once the goal is reached.
  virtual HiddenCalls hidden_calls(Term /*goal*/) { return {}; }
  // Whether `var(X)` in a precondition also promises that X has no constraint.
  virtual bool has_plain_entry_variables() const { return false; }
};

// What the analysis found at one call, unification or meta-call in the definition of one node.
struct Point {
  std::optional<NodeId> callee;
  bool can_succeed = true;
  // Of the goal's variables just before it runs. A variable that is not listed has no facts.
  std::vector<std::pair<VariableId, Facts>> facts;
};

struct AnalysisStatistics {
  std::size_t nodes = 0;         // made, whether or not the entries still reach them
  std::size_t definitions = 0;   // compiled
  std::size_t clause_scans = 0;  // times that a clause was started or resumed
  std::size_t steps = 0;         // of compiled clauses, run in those scans
  std::size_t operations = 0;    // asked of the domain
  std::size_t cache_hits = 0;    // answered without it
  std::size_t widenings = 0;     // that lost precision, in the engine or within the domain
  std::size_t restarts = 0;      // because a goal was reached that the domain cannot follow
};

class Analysis {
 public:
  virtual ~Analysis() = default;

  // Calls of `entry.goal`, whose predicate the source defines, that meet the precondition. Returns
  // the entry's number.
  virtual std::size_t add_entry(const Entry& entry) = 0;
  // Runs to the fixpoint. What follows holds from then until the next entry is added.
  virtual void solve() = 0;

  virtual NodeId entry_node(std::size_t entry) const = 0;
  // The nodes that the entries and hidden calls reach at the fixpoint, in an order that depends on
  // the input alone.
  virtual std::vector<NodeId> reachable_nodes() const = 0;
  virtual PredicateKey predicate(NodeId node) const = 0;
  virtual const Definition& definition(NodeId node) const = 0;
  // `goal` is a call, unify, assign or meta_call within definition(node). Nothing if it is never
  // reached.
  virtual std::optional<Point> point(NodeId node, const Goal& goal) const = 0;
  // Whether some call gets past the head of a rule.
  virtual bool is_entered(NodeId node, std::size_t rule) const = 0;
  // By argument. There are no success facts if the node's calls cannot succeed.
  virtual std::vector<Facts> call_facts(NodeId node) const = 0;
  virtual std::optional<std::vector<Facts>> success_facts(NodeId node) const = 0;
  // All that the domain knows, as a Prolog conjunction of properties of the named arguments.
  virtual std::string call_text(NodeId node, std::span<const std::string> names) const = 0;
  virtual std::optional<std::string> success_text(NodeId node,
                                                  std::span<const std::string> names) const = 0;
  virtual const AnalysisStatistics& statistics() const = 0;
};

// Which waiting clause is scanned next.
enum class EventOrder : std::uint8_t {
  calls_first,   // one of the newest node, so that a callee settles before its caller goes on
  components,    // one of the lowest strongly connected component of the nodes
  oldest_first,  // the one that has waited longest
  newest_first,
};

struct AnalysisOptions {
  std::string domain = "reachability";
  EventOrder order = EventOrder::calls_first;
  // Call patterns of one predicate that get a node of their own. All later ones share one, so 0
  // gives one merged pattern for each predicate.
  std::size_t max_variants = 64;
  // How often a success pattern grows by joins before it is widened.
  std::size_t widening_delay = 2;
  // Analyses each predicate once, for calls of which nothing is known.
  bool is_goal_independent = false;
};

std::vector<std::string_view> domain_names();

// The first three arguments must outlive the analysis. Throws std::invalid_argument if the domain
// is not one of domain_names().
std::unique_ptr<Analysis> make_analysis(Store& store, const AssertionTable& assertions,
                                        DefinitionSource& source, const AnalysisOptions& options);

// The same in a domain that need not be registered: see make_value_table.
class ValueTable;
std::unique_ptr<Analysis> make_analysis(Store& store, const AssertionTable& assertions,
                                        DefinitionSource& source, const AnalysisOptions& options,
                                        std::unique_ptr<ValueTable> domain);

}  // namespace burnish
