// The fixpoint engine as its clients see it. Its table has a node for each predicate and abstract
// call pattern that the entries reach. For a new node it asks a source for clauses: the program's
// own, or those that unfolding makes, where each predicate is the name of a specialized goal.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "assertions/table.hpp"
#include "program/goal.hpp"
#include "program/predicate_key.hpp"
#include "term/facts.hpp"

namespace burnish {

using NodeId = std::uint32_t;

struct Definition {
  std::vector<Rule> rules;
};

class DefinitionSource {
 public:
  virtual ~DefinitionSource() = default;
  // Whether calls of the predicate get nodes. All others are known by their assertions alone.
  virtual bool defines(PredicateKey predicate) const = 0;
  // Clauses that are right for every call whose arguments meet the facts. Asked once for each node.
  // They must stay in place while the analysis lives, and several nodes may have the same ones.
  virtual const Definition& define(PredicateKey predicate, std::span<const Facts> arguments) = 0;
};

// What the analysis found at one call, unification or meta-call in the definition of one node.
struct Point {
  std::optional<NodeId> callee;
  bool can_succeed = true;
  // Of the goal's variables just before it runs. A variable that is not listed has no facts.
  std::vector<std::pair<VariableId, Facts>> facts;
};

class Analysis {
 public:
  virtual ~Analysis() = default;

  // Calls of `entry.goal`, whose predicate the source defines, that meet the precondition. Returns
  // the entry's number.
  virtual std::size_t add_entry(const Entry& entry) = 0;
  // Runs to the fixpoint.
  virtual void solve() = 0;

  virtual NodeId entry_node(std::size_t entry) const = 0;
  // The nodes that the entries reach at the fixpoint, in an order that depends on the input alone.
  virtual std::vector<NodeId> reachable_nodes() const = 0;
  virtual PredicateKey predicate(NodeId node) const = 0;
  virtual const Definition& definition(NodeId node) const = 0;
  // `goal` is a call, unify, assign or meta_call within definition(node). Nothing if it is never
  // reached.
  virtual std::optional<Point> point(NodeId node, const Goal& goal) const = 0;
};

struct AnalysisOptions {};

std::unique_ptr<Analysis> make_analysis(Store& store, const AssertionTable& assertions,
                                        DefinitionSource& source, const AnalysisOptions& options);

}  // namespace burnish
