// Run-time states for checking the domain: terms as graphs, unified with no occurs check.
#pragma once

#include <algorithm>
#include <map>
#include <vector>

#include "term/term.hpp"

namespace burnish {

class Heap {
 public:
  using Cell = std::size_t;
  using Frame = std::map<VariableId, Cell>;

  Frame frame;

  Cell build(Term term) {
    if (term.is_variable()) {
      const auto known = frame.find(term.variable_id());
      return known != frame.end() ? known->second : frame[term.variable_id()] = add({}, {});
    }
    std::vector<Cell> args;
    for (const Term arg : term.args()) args.push_back(build(arg));
    return add(term, args);
  }
  Cell of(VariableId variable) { return find(build(Term::variable(variable))); }
  Cell add(Term shape, const std::vector<Cell>& args) {
    nodes_.push_back({nodes_.size(), shape, args});
    return nodes_.size() - 1;
  }
  bool is_free(Cell cell) const { return !nodes_[find(cell)].shape; }

  // Without `may_bind` this is ==/2.
  bool unify(Cell left, Cell right, bool may_bind = true) {
    left = find(left);
    right = find(right);
    if (left == right) return true;
    if (is_free(right)) std::swap(left, right);
    const Term first = nodes_[left].shape;
    const Term second = nodes_[right].shape;
    if (first ? first != second && !same_functor(first, second) : !may_bind) return false;
    nodes_[left].link = right;
    for (std::size_t i = 0; i < nodes_[left].args.size(); ++i) {
      if (!unify(nodes_[left].args[i], nodes_[right].args[i], may_bind)) return false;
    }
    return true;
  }

  // The unbound cells of a term, each with 1, or with 2 if it is at several places.
  std::map<Cell, int> occurrences(Cell root) const {
    std::map<Cell, int> counts;
    for (std::vector<Cell> pending{root}; !pending.empty();) {
      const Cell cell = find(pending.back());
      pending.pop_back();
      if (counts[cell] == 2) continue;
      ++counts[cell];
      pending.insert(pending.end(), nodes_[cell].args.begin(), nodes_[cell].args.end());
    }
    std::erase_if(counts, [&](const auto& entry) { return !is_free(entry.first); });
    return counts;
  }

 private:
  struct Node {
    Cell link;
    Term shape;  // a term with the same functor, or none if unbound
    std::vector<Cell> args;
  };

  Cell find(Cell cell) const {
    while (nodes_[cell].link != cell) cell = nodes_[cell].link;
    return cell;
  }

  std::vector<Node> nodes_;
};

}  // namespace burnish
