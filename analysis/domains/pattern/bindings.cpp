// What unifications, tests and calls do to a graph. The rule that keeps it sound: before a leaf's
// variables may be bound, it and all that may share with it are loosened, so that none of them is
// still taken to be free.
#include <algorithm>
#include <iterator>

#include "analysis/domains/pattern/graph.hpp"

namespace burnish::pattern {
namespace {

bool has(const Indices& set, Index index) {
  return std::binary_search(set.begin(), set.end(), index);
}

bool overlap(const Indices& left, const Indices& right) {
  const bool is_shorter = left.size() < right.size();
  return std::ranges::any_of(is_shorter ? left : right,
                             [&](Index index) { return has(is_shorter ? right : left, index); });
}

Indices united(const Indices& left, const Indices& right) {
  Indices result;
  std::set_union(left.begin(), left.end(), right.begin(), right.end(), std::back_inserter(result));
  return result;
}

Indices without(const Indices& left, const Indices& right) {
  Indices result;
  std::ranges::copy_if(left, std::back_inserter(result),
                       [&](Index index) { return !has(right, index); });
  return result;
}

}  // namespace

Indices Graph::with_sharers(const Indices& given) const {
  Indices result = given;
  for (const Indices& group : groups_) {
    if (!overlap(group, given)) continue;
    std::ranges::copy_if(group, std::back_inserter(result),
                         [&](Index leaf) { return is_live(leaf); });
  }
  if (result.size() > given.size()) sort_distinct(result);
  return result;
}

void Graph::spread(const Indices& held, const Indices& holders) {
  Indices alone = held;
  for (Indices& group : groups_) {
    if (!overlap(group, held)) continue;
    alone = without(alone, group);
    group = united(group, holders);
  }
  for (const Index leaf : alone) groups_.push_back(united({leaf}, holders));
}

void Graph::loosen(const Indices& bound) {
  for (const Index leaf : bound) nodes_[leaf].type = nodes_[leaf].type.instantiated();
}

void Graph::instantiate(const Indices& tops) {
  Indices affected = with_sharers(leaves(tops));
  loosen(affected);
  if (affected.size() > 1) groups_.push_back(std::move(affected));
}

// A compound passes on only the new type: its own may rest on equations that are still pending.
bool Graph::narrow(Index top, Type type) {
  SmallVector<std::pair<Index, Type>, 16> pending{{top, type}};
  while (!pending.empty()) {
    const Index index = find(pending.back().first);
    const Type wanted = pending.back().second;
    pending.pop_back();
    Node& node = nodes_[index];
    const Type met = node.type & wanted;
    if (met.is_empty()) return false;
    if (std::exchange(node.type, met) == met || node.is_leaf()) continue;
    if (!wanted.may_be(kind::compound)) {
      if (!node.is_cons()) return false;
      pending.emplace_back(argument(index, 0), wanted.element());
      pending.emplace_back(argument(index, 1), wanted.or_nil() & Type(kind::any_list));
    } else if (!wanted.may_be(kind::open)) {
      for (std::uint32_t i = 0; i < node.arity; ++i) {
        pending.emplace_back(argument(index, i), Type(kind::ground));
      }
    }
  }
  return true;
}

template <class MergeLeaf>
bool Graph::merge(Index left, Index right, MergeLeaf merge_leaf) {
  SmallVector<std::pair<Index, Index>, 16> pending{{left, right}};
  while (!pending.empty()) {
    Index one = find(pending.back().first);
    Index other = find(pending.back().second);
    pending.pop_back();
    if (one == other) continue;
    if (!nodes_[one].is_leaf() || nodes_[other].type.is_free()) std::swap(one, other);
    if (nodes_[one].is_leaf()) {
      if (!merge_leaf(one, other)) return false;
      continue;
    }
    if (!nodes_[one].has_functor_of(nodes_[other])) return false;
    for (std::uint32_t i = nodes_[one].arity; i-- > 0;) {
      pending.emplace_back(argument(one, i), argument(other, i));
    }
    links_[one] = other;
  }
  return true;
}

bool Graph::replace(Index leaf, Index other) {
  links_[leaf] = other;
  return narrow(other, nodes_[leaf].type);
}

// Only the one variable is bound, so the other side stays as it is unless it holds that variable.
void Graph::bind_free(Index leaf, Index other) {
  const Indices holders = without(with_sharers({leaf}), {leaf});
  links_[leaf] = other;
  if (holders.empty()) return;
  if (!nodes_[other].type.is_free()) loosen(holders);
  spread(leaves(other), holders);
}

bool Graph::unify_leaf(Index leaf, Index other) {
  if (nodes_[leaf].type.is_free()) {
    bind_free(leaf, other);
    return true;
  }
  const Indices left = leaves(leaf);
  const Indices right = leaves(other);
  Indices affected = with_sharers(united(left, right));
  loosen(affected);
  if (!left.empty() && !right.empty()) groups_.push_back(std::move(affected));
  return replace(leaf, other);
}

bool Graph::unify(Index left, Index right) {
  return merge(left, right, [&](Index leaf, Index other) { return unify_leaf(leaf, other); });
}

// Terms that builtins store can share unseen, but those are never free. So only the sharing of a
// free leaf may refute an identity.
bool Graph::identify(Index left, Index right) {
  return merge(left, right, [&](Index leaf, Index other) {
    if (nodes_[leaf].type.is_free() && !has(with_sharers({leaf}), other)) return false;
    return replace(leaf, other);
  });
}

bool Graph::separate(Index left, Index right) {
  const Indices ones = leaves(left);
  const Indices others = leaves(right);
  for (const Index leaf : ones) {
    if (has(others, leaf) && !narrow(leaf, Type(kind::ground))) return false;
  }
  for (std::size_t i = groups_.size(); i-- > 0;) {
    if (!overlap(groups_[i], ones) || !overlap(groups_[i], others)) continue;
    groups_.push_back(without(groups_[i], ones));
    groups_[i] = without(groups_[i], others);
  }
  return true;
}

std::vector<Graph::Contact> Graph::detach(const Indices& inner) {
  std::vector<Contact> contacts;
  for (const Index leaf : inner) {
    Indices outer = without(with_sharers({leaf}), inner);
    if (!outer.empty()) contacts.push_back({leaf, std::move(outer)});
  }
  for (Indices& group : groups_) group = without(group, inner);
  return contacts;
}

// An outer leaf has changed only through the inner ones that it shared with.
void Graph::reattach(const std::vector<Contact>& contacts, std::vector<Indices>& groups) {
  for (const Contact& contact : contacts) {
    if (!nodes_[find(contact.inner)].type.is_free()) loosen(contact.outer);
    const Indices held = leaves(contact.inner);
    for (Indices& group : groups) {
      if (overlap(group, held)) group = united(group, contact.outer);
    }
  }
}

// The success pattern describes the arguments as they are now, so it is matched, not unified, and
// it alone tells how their leaves share.
bool Graph::extend(const Indices& arguments, const Value& success) {
  const Indices inner = leaves(arguments);
  const std::vector<Contact> contacts = detach(inner);
  loosen(inner);

  const auto old_groups = static_cast<std::ptrdiff_t>(groups_.size());
  const auto old_nodes = static_cast<Index>(nodes_.size());
  const Indices results = add(success, arguments.size());
  std::vector<Indices> groups(groups_.begin() + old_groups, groups_.end());
  groups_.erase(groups_.begin() + old_groups, groups_.end());
  for (Index index = old_nodes; index < nodes_.size(); ++index) {
    if (nodes_[index].is_open_leaf()) groups.push_back({index});
  }

  const auto match = [&](Index leaf, Index other) { return replace(leaf, other); };
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (!merge(arguments[i], results[i], match)) return false;
  }
  for (Indices& group : groups) group = leaves(group);
  reattach(contacts, groups);
  for (Indices& group : groups) {
    if (group.size() > 1) groups_.push_back(std::move(group));
  }
  return true;
}

}  // namespace burnish::pattern
