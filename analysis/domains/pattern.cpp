// Each operation loads its values into a graph, works on that, and packs the result.
#include "analysis/domains/pattern.hpp"

#include <algorithm>

#include "analysis/domains/pattern/describe.hpp"

namespace burnish {

using pattern::Index;
using pattern::Indices;
namespace kind = pattern::kind;

namespace {

constexpr pattern::Limits state_limits{.depth = 16, .size = 96};
constexpr pattern::Limits widened_limits{.depth = 3, .size = 32};
constexpr pattern::Limits call_limits{.depth = 2, .size = 24, .is_call = true};
constexpr std::uint32_t term_budget = 512;
constexpr std::uint32_t ground_term_budget = 16;

// What two descriptions in one graph have in common, with a new node for each pair of theirs.
class Generalizer {
 public:
  explicit Generalizer(pattern::Graph& graph) : graph_(graph), latest_(graph.size(), none) {}

  Indices run(const Indices& lefts, const Indices& rights) {
    Indices roots;
    for (std::size_t i = 0; i < lefts.size(); ++i) roots.push_back(common(lefts[i], rights[i]));
    graph_.set_groups(graph_.groups_among({copies_.data(), copies_.size()}));
    return roots;
  }

 private:
  static constexpr Index none = pattern::no_index;
  struct Pairing {
    Index right;
    Index common;
    Index earlier;  // pairing of the same left node
  };

  Index common(Index left, Index right) {
    for (Index at = latest_[left]; at != none; at = pairings_[at].earlier) {
      if (pairings_[at].right == right) return pairings_[at].common;
    }
    const Index made = make_common(left, right);
    pairings_.push_back({right, made, latest_[left]});
    latest_[left] = static_cast<Index>(pairings_.size() - 1);
    return made;
  }

  Index make_common(Index left, Index right) {
    const pattern::Node node = graph_[left];
    if (node.is_leaf() || !node.has_functor_of(graph_[right]) || node.arity > budget_) {
      const Index leaf = graph_.add_leaf(node.type | graph_[right].type);
      if (!node.type.is_ground()) copies_.emplace_back(leaf, left);
      if (!graph_[right].type.is_ground()) copies_.emplace_back(leaf, right);
      return leaf;
    }
    if (node.arity == 0) return left;
    budget_ -= node.arity;
    Indices arguments;
    for (std::uint32_t i = 0; i < node.arity; ++i) {
      arguments.push_back(common(graph_.argument(left, i), graph_.argument(right, i)));
    }
    return graph_.add_compound(node.name, arguments);
  }

  pattern::Graph& graph_;
  std::uint32_t budget_ = 4 * state_limits.size;
  SmallVector<Index, 64> latest_;  // pairing, by left node
  SmallVector<Pairing, 32> pairings_;
  SmallVector<std::pair<Index, Index>, 32> copies_;
};

}  // namespace

std::size_t PatternDomain::hash(const Value& value) {
  std::uint64_t hash = 0;
  for (const pattern::Node& node : value.nodes) {
    hash = mix_hash(hash, node.is_leaf() ? node.type.hash() : node.name.hash());
  }
  for (const Index root : value.roots) hash = mix_hash(hash, root);
  for (const Index argument : value.arguments) hash = mix_hash(hash, argument);
  for (const Indices& group : value.groups) {
    for (const Index leaf : group) hash = mix_hash(hash, leaf);
  }
  return hash;
}

Facts PatternDomain::facts(const Value& value, VariableId variable) const {
  if (variable >= value.roots.size()) return Facts::free;
  return value.nodes[value.roots[variable]].type.facts(nil_is_atom());
}

std::string PatternDomain::describe(const Value& value, VariableNames names) const {
  return pattern::describe(*store_, value, names);
}

void PatternDomain::load(const Value& value) {
  graph_.clear();
  roots_ = graph_.add(value);
}

PatternDomain::Value PatternDomain::packed() { return packer_.pack(graph_, roots_, state_limits); }

Index PatternDomain::root(VariableId variable) {
  while (roots_.size() <= variable)
    roots_.push_back(graph_.add_leaf(pattern::Type(kind::variable)));
  return roots_[variable];
}

Indices PatternDomain::roots(Variables variables) {
  Indices found;
  for (const VariableId variable : variables) found.push_back(root(variable));
  return found;
}

Index PatternDomain::add(Term term, std::uint32_t budget) {
  if (term.is_variable()) return root(term.variable_id());
  // Systems differ on which floats unify, as with 0.0 and -0.0.
  if (term.is_real()) return graph_.add_leaf(pattern::Type(kind::real));
  if (term.arity() == 0) return graph_.add_constant(term);
  if (term.is_ground()) budget = std::min(budget, ground_term_budget);
  if (term.size() > budget) {
    if (term.arity() >= budget) return add_summary(term);
    budget = (budget - 1) / term.arity();
  }
  Indices arguments;
  for (const Term argument : term.args()) arguments.push_back(add(argument, budget));
  return graph_.add_compound(term.name(), arguments);
}

Index PatternDomain::add_summary(Term term) {
  const auto [place, is_new] = summary_types_.try_emplace(term);
  if (is_new) place->second = pattern::Type::of(term);
  Indices parts;
  for_each_variable(term, [&](VariableId variable) { parts.push_back(root(variable)); });
  return graph_.add_summary(place->second, parts);
}

bool PatternDomain::join(Value& value, const Value& other) {
  graph_.clear();
  const Indices lefts = graph_.add(value, other.roots.size());
  const Indices rights = graph_.add(other, lefts.size());
  roots_ = Generalizer(graph_).run(lefts, rights);
  Value joined = packed();
  if (joined == value) return false;
  value = std::move(joined);
  return true;
}

// A value can only be generalized finitely often, so this merely shortens the chains.
void PatternDomain::widen(Value& value, const Value& /*previous*/) {
  load(value);
  value = packer_.pack(graph_, roots_, widened_limits);
}

bool PatternDomain::unify(Value& value, Term left, Term right) {
  if (left == right) return true;
  load(value);
  const Index one = add(left, term_budget);
  if (!graph_.unify(one, add(right, term_budget))) return false;
  value = packed();
  return true;
}

void PatternDomain::instantiate(Value& value, Variables variables) {
  const auto is_ground = [&](VariableId id) { return implies(facts(value, id), Facts::ground); };
  if (std::ranges::all_of(variables, is_ground)) return;
  load(value);
  graph_.instantiate(roots(variables));
  value = packed();
}

bool PatternDomain::assume(Value& value, VariableId variable, Facts known) {
  if (implies(facts(value, variable), known)) return true;
  load(value);
  if (!graph_.narrow(root(variable), pattern::Type::of(known, nil_is_atom()))) return false;
  value = packed();
  return true;
}

bool PatternDomain::relate(Value& value, Relation relation, Term left, Term right) {
  load(value);
  const Index one = add(left, term_budget);
  const Index other = add(right, term_budget);
  const bool is_possible =
      relation == Relation::identical ? graph_.identify(one, other) : graph_.separate(one, other);
  if (is_possible) value = packed();
  return is_possible;
}

void PatternDomain::forget(Value& value, Variables variables) {
  load(value);
  for (const VariableId variable : variables) {
    if (variable < roots_.size()) roots_[variable] = graph_.add_leaf(pattern::Type(kind::variable));
  }
  value = packed();
}

PatternDomain::Value PatternDomain::project(const Value& value, Variables arguments) {
  load(value);
  return packer_.pack(graph_, roots(arguments), call_limits);
}

bool PatternDomain::extend(Value& value, Variables arguments, const Value& success) {
  load(value);
  if (!graph_.extend(roots(arguments), success)) return false;
  value = packed();
  return true;
}

}  // namespace burnish
