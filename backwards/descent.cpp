#include "backwards/descent.hpp"

#include <algorithm>

#include "analysis/components.hpp"
#include "backwards/formula.hpp"

namespace burnish {
namespace {

struct RecursiveCall {
  std::uint32_t callee;  // its place in the component
  Term head;
  Action* action;
};
using RecursiveCalls = std::vector<std::vector<RecursiveCall>>;  // by caller

struct Measure {
  std::vector<std::optional<std::uint32_t>> positions;  // by procedure
  bool follows_tails = true;
};

bool is_part(Term part, Term whole) {
  return has_subterm(whole, [&](Term inner) { return inner == part; });
}

bool is_tail(Term part, Term whole) {
  while (whole != part && whole.is_cons()) whole = whole.arg(1);
  return whole == part;
}

// The best argument of the goal to carry on the measure of `whole`.
std::optional<std::uint32_t> heir(Term goal, Term whole) {
  std::optional<std::uint32_t> best;
  int best_rank = 0;
  for (std::uint32_t i = 0; i < goal.arity(); ++i) {
    const Term part = goal.arg(i);
    if (!is_part(part, whole)) continue;
    const int rank =
        1 + (part.is_ground() ? 0 : 4) + (part == whole ? 0 : 2) + (is_tail(part, whole) ? 1 : 0);
    if (rank <= best_rank) continue;
    best_rank = rank;
    best = i;
  }
  return best;
}

bool has_cycle(const Successors& graph) {
  const std::vector<std::uint32_t> components = find_components(graph);
  for (std::size_t from = 0; from < graph.size(); ++from) {
    for (const std::uint32_t to : graph[from]) {
      if (components[from] == components[to]) return true;
    }
  }
  return false;
}

// The measure that starts from an argument of the first procedure.
std::optional<Measure> measure_from(const RecursiveCalls& calls, std::uint32_t position) {
  Measure measure;
  measure.positions.resize(calls.size());
  measure.positions.front() = position;
  Successors level(calls.size());  // the calls that pass on the whole argument
  for (std::vector<std::uint32_t> pending{0}; !pending.empty();) {
    const std::uint32_t next = pending.back();
    pending.pop_back();
    for (const RecursiveCall& call : calls[next]) {
      const Term whole = call.head.arg(measure.positions[next].value());
      std::optional<std::uint32_t>& measured = measure.positions[call.callee];
      if (!measured) {
        measured = heir(call.action->goal, whole);
        pending.push_back(call.callee);
      }
      if (!measured) return std::nullopt;
      const Term part = call.action->goal.arg(*measured);
      if (!is_part(part, whole)) return std::nullopt;
      if (part == whole) level[next].push_back(call.callee);
      measure.follows_tails = measure.follows_tails && is_tail(part, whole);
    }
  }
  return has_cycle(level) ? std::nullopt : std::optional(measure);
}

Term descent_of(Store& store, const RecursiveCall& call, std::span<const Measure> measures) {
  std::vector<Term> bounds;
  for (const Measure& measure : measures) {
    const Term measured = call.action->goal.arg(measure.positions[call.callee].value());
    bounds.push_back(formula::ground(store, measured));
    if (measure.follows_tails) bounds.push_back(formula::typed(store, measured, "list"));
  }
  return formula::any(store, bounds);
}

}  // namespace

void find_descents(Store& store, std::span<Surveyed* const> component) {
  std::unordered_map<const Surveyed*, std::uint32_t> places;
  for (std::uint32_t i = 0; i < component.size(); ++i) places.emplace(component[i], i);
  RecursiveCalls calls(component.size());
  for (std::uint32_t i = 0; i < component.size(); ++i) {
    for (const auto& [action, head] : component[i]->leaves) {
      const auto place = places.find(action->callee);
      if (place != places.end()) calls[i].push_back({place->second, head, action});
    }
  }
  if (calls.front().empty()) return;
  std::vector<Measure> measures;
  for (std::uint32_t i = 0; i < component.front()->arity; ++i) {
    if (std::optional<Measure> measure = measure_from(calls, i)) measures.push_back(*measure);
  }
  for (const auto& of_caller : calls) {
    for (const RecursiveCall& call : of_caller)
      call.action->descent = descent_of(store, call, measures);
  }
}

}  // namespace burnish
