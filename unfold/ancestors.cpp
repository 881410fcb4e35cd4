#include "unfold/ancestors.hpp"

#include <algorithm>

namespace burnish {
namespace {

// Goals that differ only in constants are a counting loop once this many rounds in a row took the
// same clauses, or emitted the same goals, or at all. A program counter leads to other clauses each
// time.
constexpr std::size_t rounds_with_same_trace = 2;
constexpr std::size_t rounds_with_same_code = 6;
constexpr std::size_t rounds_at_most = 400;

constexpr std::size_t step_cost = 8;

}  // namespace

std::uint32_t AncestorStack::latest(Term goal) const {
  if (!lists_.empty()) {
    const std::vector<Term>& list = lists_.back();
    const auto is_comparable = [&](Term other) {
      return other == goal || same_functor(other, goal);
    };
    const auto place = std::find_if(list.rbegin(), list.rend(), is_comparable);
    return place == list.rend() ? none : static_cast<std::uint32_t>(list.rend() - place - 1);
  }
  const auto found = latest_.find(key_of(goal));
  return found == latest_.end() ? none : found->second;
}

bool AncestorStack::speculate(Term goal) {
  std::size_t cost = step_cost;
  for (const Term arg : goal.args())
    cost += arg.is_ground() ? 0 : std::min<std::size_t>(arg.size(), 1000) / 4;
  speculation_failed_ = speculation_failed_ || cost > speculation_;
  speculation_ -= std::min(cost, speculation_);
  return !speculation_failed_;
}

std::optional<Loop> AncestorStack::whistle(Term goal, std::uint64_t choice, const Path& path) {
  std::uint32_t index = latest(goal);
  if (index == none) embedding_.note_static_data(goal);
  if (index == none || goal.size() < entries_[index].smallest_size) return std::nullopt;

  if (const Entry& nearest = entries_[index]; nearest.ancestor.state.path.clock == path.clock) {
    const std::uint32_t first = nearest.first_at_this_clock;
    if (goal == nearest.ancestor.goal) return Loop{index, goal, {StopCause::Kind::embedding}};
    if (goal.size() >= nearest.ancestor.goal.size() && !speculate(goal)) {
      return Loop{first,
                  embedding_.forget_constants(store_, entries_[first].ancestor.goal, goal),
                  {StopCause::Kind::budget}};
    }
    index = entries_[first].previous;
  }

  std::vector<std::uint32_t> alike;
  for (; index != none && goal.size() >= entries_[index].smallest_size;
       index = entries_[index].previous) {
    const Ancestor& ancestor = entries_[index].ancestor;
    if (ancestor.choice != choice) continue;
    const Embedded embedded = embedding_.compare(ancestor.goal, goal);
    if (embedded == Embedded::yes)
      return Loop{index,
                  embedding_.forget_constants(store_, ancestor.goal, goal),
                  {StopCause::Kind::embedding}};
    if (embedded == Embedded::but_for_constants) alike.push_back(index);
  }
  return counting_loop(alike, goal, path);
}

std::optional<Loop> AncestorStack::counting_loop(const std::vector<std::uint32_t>& alike, Term goal,
                                                 const Path& path) const {
  const auto equal_rounds = [&](std::uint64_t Path::*trace) {
    const auto at = [&](std::size_t round) {
      return round == 0 ? path.*trace : entries_[alike[round - 1]].ancestor.state.path.*trace;
    };
    std::size_t rounds = 0;
    while (rounds < alike.size() && at(rounds) - at(rounds + 1) == at(0) - at(1)) ++rounds;
    return rounds;
  };
  std::size_t rounds = equal_rounds(&Path::trace);
  if (rounds < rounds_with_same_trace) {
    rounds = equal_rounds(&Path::code_trace);
    const bool emits =
        rounds > 0 && path.code_trace != entries_[alike[0]].ancestor.state.path.code_trace;
    if (rounds < rounds_with_same_code || !emits)
      rounds = alike.size() < rounds_at_most ? 0 : alike.size();
  }
  if (rounds == 0) return std::nullopt;
  const std::uint32_t first = alike[rounds - 1];
  Term general = embedding_.forget_constants(store_, entries_[first].ancestor.goal, goal);
  for (std::size_t round = 0; round + 1 < rounds; ++round) {
    general = embedding_.forget_constants(store_, general, entries_[alike[round]].ancestor.goal);
  }
  return Loop{first, general, {StopCause::Kind::counting}};
}

// Gives the latest ancestor of the same predicate.
std::uint32_t AncestorStack::push_list(Term goal) {
  const std::uint32_t comparable = latest(goal);
  std::vector<Term> list;
  list.reserve(lists_.size() + 1);
  if (!lists_.empty()) list.assign(lists_.back().begin(), lists_.back().end());
  list.push_back(goal);
  lists_.push_back(std::move(list));
  peak_ = std::max(peak_, lists_.size() * (lists_.size() + 1) / 2);
  return comparable;
}

void AncestorStack::push(const Ancestor& ancestor) {
  const auto index = static_cast<std::uint32_t>(entries_.size());
  const std::uint32_t latest =
      keeps_lists_
          ? push_list(ancestor.goal)
          : std::exchange(latest_.try_emplace(key_of(ancestor.goal), none).first->second, index);
  Entry entry{ancestor, latest, index, ancestor.goal.size()};
  if (latest != none) {
    const Entry& previous = entries_[latest];
    entry.smallest_size = std::min(entry.smallest_size, previous.smallest_size);
    if (previous.ancestor.state.path.clock == ancestor.state.path.clock) {
      entry.first_at_this_clock = previous.first_at_this_clock;
    }
  }
  entries_.push_back(entry);
  peak_ = std::max(peak_, entries_.size());
}

void AncestorStack::truncate(std::size_t new_size) {
  for (; entries_.size() > new_size; entries_.pop_back()) {
    if (keeps_lists_) {
      lists_.pop_back();
    } else {
      latest_[key_of(entries_.back().ancestor.goal)] = entries_.back().previous;
    }
  }
}

}  // namespace burnish
