// Goals that were not worth unfolding in place, each with the goal to call a version of instead.
#pragma once

#include <unordered_map>
#include <unordered_set>

#include "unfold/derivation.hpp"
#include "unfold/versions.hpp"

namespace burnish {

class StayingCalls {
 public:
  struct Stay {
    Term general;
    StopCause cause;
  };

  explicit StayingCalls(Store& store) : store_(store) {}

  void add(Term goal, const VariableFacts& facts, const Stay& stay) {
    outlines_.insert(outline_of(goal));
    generals_.emplace(call_pattern(store_, goal, goal, facts).pattern, stay);
  }
  // Null unless a variant of the goal was added, with the same variables fresh.
  const Stay* find(Term goal, const VariableFacts& facts) const {
    if (outlines_.empty() || !outlines_.contains(outline_of(goal))) return nullptr;
    const auto found = generals_.find(call_pattern(store_, goal, goal, facts).pattern);
    return found == generals_.end() ? nullptr : &found->second;
  }

 private:
  // Variants have the same, and it takes no renaming.
  static std::uint64_t outline_of(Term goal) {
    std::uint64_t hash = goal.name().hash();
    for (const Term arg : goal.args())
      hash = mix_hash(hash, arg.is_ground() ? arg.hash() : arg.size());
    return hash;
  }

  Store& store_;
  std::unordered_set<std::uint64_t> outlines_;
  std::unordered_map<GoalPattern, Stay, GoalPatternHash> generals_;
};

}  // namespace burnish
