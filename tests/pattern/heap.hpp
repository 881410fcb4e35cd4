// Run-time terms, cyclic ones included, and whether a value of the domain describes them.
#pragma once

#include <algorithm>
#include <map>
#include <set>

#include "analysis/domains/pattern.hpp"

namespace burnish {

class Heap {
 public:
  using Cell = std::size_t;
  using Cells = std::vector<Cell>;

  Cell variable() { return add({}, {}); }
  Cell build(Term term, const Cells& variables) {
    if (term.is_variable()) return variables.at(term.variable_id());
    Cells arguments;
    for (const Term argument : term.args()) arguments.push_back(build(argument, variables));
    return add(term.is_compound() ? Term(term.name()) : term, arguments);
  }

  bool unify(Cell left, Cell right) { return merge(left, right, true); }
  bool identical(Cell left, Cell right) const { return Heap(*this).merge(left, right, false); }
  std::set<Cell> variables(Cell top) const {
    std::set<Cell> seen;
    for (Cells pending{top}; !pending.empty();) {
      const Cell cell = find(pending.back());
      pending.pop_back();
      if (!seen.insert(cell).second) continue;
      pending.insert(pending.end(), cells_[cell].arguments.begin(), cells_[cell].arguments.end());
    }
    std::erase_if(seen, [&](Cell cell) { return static_cast<bool>(cells_[cell].name); });
    return seen;
  }

  pattern::Type type(Cell cell, bool with_elements = true) const {
    namespace kind = pattern::kind;
    const Content& content = cells_[find(cell)];
    if (!content.name) return pattern::Type(kind::variable);
    if (content.arguments.empty()) return pattern::Type::of(content.name);
    const pattern::Kinds shape = variables(cell).empty() ? kind::list : kind::list | kind::open;
    pattern::Kinds elements = with_elements ? 0 : kind::any;
    std::set<Cell> seen;
    for (cell = find(cell); cells_[cell].name == atoms::cons && seen.insert(cell).second;) {
      if (with_elements) elements |= type(cells_[cell].arguments[0], false).kinds();
      cell = find(cells_[cell].arguments[1]);
    }
    return pattern::Type(cells_[cell].name == atoms::nil ? shape : shape | kind::compound,
                         elements);
  }

  bool is_described(const Cells& state, const pattern::Value& value) const {
    pattern::Graph graph;
    const pattern::Indices roots = graph.add(value, state.size());
    Matches matches;
    for (std::size_t i = 0; i < state.size(); ++i) {
      if (!match(graph, roots[i], state[i], matches)) return false;
    }
    std::map<Cell, std::set<pattern::Index>> holders;
    for (const auto& [index, cell] : matches) {
      if (!graph[index].is_leaf()) continue;
      for (const Cell held : variables(cell)) holders[held].insert(index);
    }
    return std::ranges::all_of(holders, [&](const auto& entry) {
      return entry.second.size() == 1 || std::ranges::any_of(value.groups, [&](const auto& group) {
               return std::ranges::includes(group, entry.second);
             });
    });
  }

 private:
  using Matches = std::map<pattern::Index, Cell>;
  struct Content {
    Term name;  // no term for a variable
    Cells arguments;
    Cell link;
  };

  Cell add(Term name, const Cells& arguments) {
    cells_.push_back({name, arguments, cells_.size()});
    return cells_.size() - 1;
  }
  Cell find(Cell cell) const { return cells_[cell].link == cell ? cell : find(cells_[cell].link); }

  bool merge(Cell left, Cell right, bool may_bind) {
    left = find(left);
    right = find(right);
    if (left == right) return true;
    if (cells_[left].name) std::swap(left, right);
    cells_[left].link = right;
    const Content& one = cells_[left];
    const Content& other = cells_[right];
    if (!one.name) return may_bind;
    return one.name == other.name &&
           std::ranges::equal(one.arguments, other.arguments,
                              [&](Cell a, Cell b) { return merge(a, b, may_bind); });
  }

  bool match(const pattern::Graph& graph, pattern::Index index, Cell cell, Matches& matches) const {
    const auto [place, is_new] = matches.emplace(index, cell);
    if (!is_new) return identical(place->second, cell);
    const pattern::Node& node = graph[index];
    if ((type(cell) | node.type) != node.type) return false;
    if (node.is_leaf()) return true;
    const Content& content = cells_[find(cell)];
    if (content.name != node.name || content.arguments.size() != node.arity) return false;
    for (std::uint32_t i = 0; i < node.arity; ++i) {
      if (!match(graph, graph.argument(index, i), content.arguments[i], matches)) return false;
    }
    return true;
  }

  std::vector<Content> cells_;
};

}  // namespace burnish
