// Lists of sharing groups, and the pools that stand in for lists that would be too long.
//
// The group of a run-time variable is the set of program variables whose terms hold it.
#pragma once

#include <optional>

#include "analysis/domains/sharing/variable_set.hpp"

namespace burnish::sharing {

using Groups = std::vector<VariableSet>;

// What an operation may spend, and how often that was too little.
struct Budget {
  // Groups that a list may have, besides one for each variable or group that went into it.
  std::size_t groups = 64;
  // Variables that one operation tells apart.
  std::size_t width = 1024;
  std::size_t overruns = 0;

  // Generators of a pool before the reducible ones are removed.
  std::size_t generators() const { return groups * groups + width; }
};

void sort_distinct(Groups& groups);
void append(Groups& groups, const Groups& more);
VariableSet variables_in(const Groups& groups);
Groups meeting(const Groups& groups, const VariableSet& variables);
// Adds the union of each group on the left with each on the right.
void append_pairs(Groups& groups, const Groups& left, const Groups& right);

struct Unions {
  Groups groups;
  VariableSet overlap;  // the variables that are in two parts of some union
};
// All unions of one or more parts, of which no two have an `exclusive` variable in common. Nothing
// if there are more than the budget allows.
std::optional<Unions> unions_of(const Groups& parts, const VariableSet& exclusive,
                                const Budget& budget);

// All unions of one or more generators. Closing groups under union forgets which variables are
// independent, but keeps every groundness dependency. If each variable is a generator by itself,
// the pool is a clique.
class Pool {
 public:
  Pool(VariableSet singles, Groups generators);

  const VariableSet& variables() const { return variables_; }
  // The generators of one variable, and the others. None is a union of other generators.
  const VariableSet& singles() const { return singles_; }
  const Groups& larger() const { return larger_; }
  Groups generators() const;
  bool generates(const VariableSet& group) const { return covered(group) == group; }

  // Takes out the generators that meet the variables.
  void remove(const VariableSet& variables);

  friend bool operator==(const Pool&, const Pool&) = default;

 private:
  VariableSet covered(const VariableSet& group) const;

  VariableSet singles_;
  Groups larger_;
  VariableSet variables_;
};

}  // namespace burnish::sharing
