// Tries smaller samples, coarse steps first.
#include "random/shrink.hpp"

#include <algorithm>

namespace burnish::fuzz {
namespace {

constexpr std::size_t batch_size = 6;

// Each edit changes the sample in place, calls this, and changes it back.
using Offer = std::function<void()>;

template <class Item>
void drop_each(std::vector<Item>& items, std::size_t keep_at_least, const Offer& offer) {
  const std::vector<Item> all = items;
  for (auto i = std::ssize(all) - 1; i >= 0 && all.size() > keep_at_least; --i) {
    items.erase(items.begin() + i);
    offer();
    items = all;
  }
}

void replace(Node& node, const Node& by, const Offer& offer) {
  const Node original = node;
  node = by;
  offer();
  node = original;
}

bool is_goal(const Node& node) {
  return node.kind == NodeKind::goal || node.kind == NodeKind::sealed;
}

bool holds_goals(const Node& node) {
  return node.is(",", 2) || node.is(";", 2) || node.is("->", 2) || node.is("*->", 2) ||
         node.is("\\+", 1) || node.is("call", 1) || node.is("once", 1);
}

void simplify_goals(Node& node, const Offer& offer) {
  if (node.kind == NodeKind::goal && !node.is("true", 0) && !node.is(",", 2)) {
    replace(node, goal("true"), offer);
  }
  if (node.kind == NodeKind::sealed) return;
  for (const Node& arg : std::vector<Node>(node.args)) {
    if (arg.kind == NodeKind::goal || (is_goal(arg) && holds_goals(node))) {
      if (!node.is("=", 2)) replace(node, arg, offer);
    }
  }
  for (Node& arg : node.args) simplify_goals(arg, offer);
}

void simplify_arguments(Node& node, const Offer& offer) {
  if (node.kind == NodeKind::sealed) return;
  for (Node& arg : node.args) {
    for (const Node& part : std::vector<Node>(arg.args)) {
      if (arg.kind == NodeKind::data) replace(arg, part, offer);
    }
    simplify_arguments(arg, offer);
  }
}

void drop_parts(Sample& sample, const Offer& offer) {
  drop_each(sample.entries, 1, offer);
  for (Entry& entry : sample.entries) {
    const std::vector<Node> all = entry.queries;
    for (std::size_t i = 0; i < all.size() && all.size() > 2; ++i) {
      entry.queries = {all[i]};
      offer();
    }
    entry.queries = all;
    drop_each(entry.queries, 1, offer);
  }
  drop_each(sample.predicates, 1, offer);
}

void drop_clauses(Sample& sample, const Offer& offer) {
  for (std::vector<Clause>& clauses : sample.predicates) drop_each(clauses, 1, offer);
}

// Without --keep-general, some queries would be outside the promise.
void drop_options(Sample& sample, const Offer& offer) {
  drop_each(sample.options, 0, [&, general = std::ranges::count(sample.options, "--keep-general")] {
    if (std::ranges::count(sample.options, "--keep-general") == general) offer();
  });
}

void simplify_bodies(Sample& sample, const Offer& offer) {
  for (std::vector<Clause>& clauses : sample.predicates) {
    for (Clause& clause : clauses) simplify_goals(clause.body, offer);
  }
}

void simplify_terms(Sample& sample, const Offer& offer) {
  for (std::vector<Clause>& clauses : sample.predicates) {
    for (Clause& clause : clauses) {
      simplify_arguments(clause.head, offer);
      simplify_arguments(clause.body, offer);
    }
  }
}

using Pass = void (*)(Sample&, const Offer&);

std::vector<Sample> candidates(Sample sample, Pass pass, std::size_t first) {
  std::vector<Sample> found;
  std::size_t index = 0;
  pass(sample, [&] {
    if (index++ >= first && found.size() < batch_size) found.push_back(sample);
  });
  return found;
}

// Returns whether the sample changed.
bool run_pass(Sample& sample, Pass pass, const FirstFailure& first_failure) {
  bool changed = false;
  for (std::size_t first = 0;;) {
    const std::vector<Sample> batch = candidates(sample, pass, first);
    if (batch.empty()) return changed;
    const std::size_t index = first_failure(batch);
    first += index;
    if (index == batch.size()) continue;
    sample = batch[index];
    changed = true;
  }
}

}  // namespace

Sample shrink(Sample sample, const FirstFailure& first_failure) {
  for (bool changed = true; changed;) {
    changed = false;
    for (const Pass pass : {drop_parts, drop_clauses, drop_options, simplify_bodies}) {
      changed = run_pass(sample, pass, first_failure) || changed;
    }
    changed = changed || run_pass(sample, simplify_terms, first_failure);
  }
  return sample;
}

}  // namespace burnish::fuzz
