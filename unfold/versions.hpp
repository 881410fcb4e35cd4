// The global tree. A version is a goal that gets a predicate of its own, whose arguments are the
// goal's variables. Naming a version costs little; it is unfolded only if the analysis reaches a
// call of it.
#pragma once

#include <deque>
#include <optional>
#include <unordered_map>
#include <vector>

#include "program/predicate_key.hpp"
#include "term/facts.hpp"
#include "term/store.hpp"

namespace burnish {

using VersionId = std::uint32_t;
inline constexpr VersionId no_version = UINT32_MAX;
// GNU Prolog allows few more arguments, and no Prolog is quick with that many.
inline constexpr VariableId max_arity = 200;

// A goal up to renaming, and which of its variables are fresh at every call.
struct GoalPattern {
  Term goal;  // canonical
  std::vector<bool> fresh;
  // If the version hands back the parts of its results: for each variable of the goal, its value in
  // every answer. That is the variable itself, `untouched`, or a term over those and further ones.
  Term answer;
  friend bool operator==(const GoalPattern&, const GoalPattern&) = default;
};

struct GoalPatternHash {
  std::size_t operator()(const GoalPattern& pattern) const noexcept {
    return mix_hash(pattern.goal.hash(), std::hash<std::vector<bool>>()(pattern.fresh));
  }
};

// Stands for the value of a fresh variable that stays fresh.
Term untouched(Store& store, std::size_t index);
bool is_untouched(Term value);
// The variables that a version takes as arguments.
std::vector<Term> parameters_of(const GoalPattern& pattern);

// A goal as a call of a pattern.
struct PatternCall {
  GoalPattern pattern;
  std::vector<Term> arguments;
};
// `goal` must be an instance of `general`, whose variables are its own.
PatternCall call_pattern(Store& store, Term general, Term goal, const VariableFacts& facts);

struct Version {
  GoalPattern pattern;
  Atom name;                      // cannot be spelled in a program
  VersionId parent = no_version;  // in whose definition it was first called
  std::vector<Atom> variable_names;
  std::optional<std::uint64_t> characteristic_tree;  // once it is unfolded and not generalized
  std::uint32_t depth = 0;                           // in the global tree
};

class Versions {
 public:
  explicit Versions(Store& store) : store_(store) {}

  // A goal gets this many versions that differ in freshness alone, and then one that assumes none.
  void limit_modes(std::size_t count) { max_modes_ = count; }

  VersionId find_or_add(GoalPattern pattern, VersionId parent, std::vector<Atom> variable_names);
  VersionId find(Atom name) const;
  // Of the versions of a predicate, which must have one.
  std::uint32_t least_depth(PredicateKey key) const { return least_depths_.at(key); }
  Version& operator[](VersionId id) { return versions_[id]; }
  const Version& operator[](VersionId id) const { return versions_[id]; }

 private:
  Store& store_;
  std::size_t max_modes_ = SIZE_MAX;
  std::deque<Version> versions_;
  std::unordered_map<GoalPattern, VersionId, GoalPatternHash> by_pattern_;
  std::unordered_map<Term, std::size_t> modes_of_goal_;
  std::unordered_map<Atom, VersionId> by_name_;
  std::unordered_map<PredicateKey, std::uint32_t> least_depths_;
};

}  // namespace burnish
