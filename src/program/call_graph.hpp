// Which of a program's predicates call which. Only direct calls count: the goals of a body, within
// its control constructs, and not those that a meta-predicate is given.
#pragma once

#include <span>
#include <unordered_map>
#include <vector>

#include "program/program.hpp"

namespace burnish {

class CallGraph {
 public:
  explicit CallGraph(const Program& program);

  // The program's own predicates that `caller` calls, each once, in order of first call.
  std::span<const PredicateKey> callees(PredicateKey caller) const;
  // The strongly connected components. Each comes after those that it calls.
  const std::vector<std::vector<PredicateKey>>& components() const { return components_; }
  // Whether the predicate can reach itself. False for one that the program does not have.
  bool is_recursive(PredicateKey key) const;
  bool in_same_component(PredicateKey left, PredicateKey right) const;

 private:
  static constexpr std::size_t unset = -1;
  struct Node {
    std::vector<PredicateKey> callees;
    std::size_t order = unset;  // of discovery
    std::size_t component = unset;
  };

  void find_components(PredicateKey root, std::size_t& discovered);

  std::unordered_map<PredicateKey, Node> nodes_;
  std::vector<std::vector<PredicateKey>> components_;
};

}  // namespace burnish
