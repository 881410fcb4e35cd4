// The sharing groups that a state may have: some listed one by one, the rest in pools.
//
// An unused variable has the group of itself alone, so those groups are kept as the set of
// variables that lack one, and a value's size does not depend on the variables that it leaves out.
#pragma once

#include <functional>

#include "analysis/domains/sharing/groups.hpp"
#include "term/archive.hpp"

namespace burnish::sharing {

// The groups that meet some variables, taken out to be combined.
struct Related {
  Groups listed;
  Groups pooled;        // generators, which may be united with those that their pools still have
  VariableSet context;  // the variables of those pools
};

class Sharing {
 public:
  using Renaming = std::function<VariableSet(const VariableSet&)>;

  // Whether the variable has the group of itself alone, outside any pool.
  bool is_listed_alone(VariableId variable) const { return !never_alone_.contains(variable); }
  const Groups& larger_groups() const { return larger_; }
  const std::vector<Pool>& pools() const { return pools_; }
  VariableSet ground() const { return never_alone_ - variables_in(larger_) - pooled(); }
  // The variables that may share with one of these, which must not be ground.
  VariableSet sharers(const VariableSet& variables) const;
  bool are_independent(const VariableSet& variables) const;
  std::size_t hash() const;
  friend bool operator==(const Sharing&, const Sharing&) = default;
  void encode(ArchiveWriter& writer) const;
  static Sharing decode(ArchiveReader& reader, VariableId limit);

  // These leave the value in need of `tidy`.
  void add(VariableSet group);
  // The new pool absorbs those that meet it or `context`.
  void add_pool(Pool pool, const VariableSet& context = {});
  void remove(const VariableSet& variables);  // the groups that meet them
  Related take(const VariableSet& variables);
  // Puts the variables and their sharers in one clique.
  void collapse(const VariableSet& variables);
  void forget(const VariableSet& variables);
  // Renames the variables of `kept`, and forgets the others.
  Sharing renamed(const VariableSet& kept, const Renaming& rename) const;
  void join(const Sharing& other);
  // Removes the groups that meet `part` but not `whole`.
  void keep_covered(const VariableSet& part, const VariableSet& whole, Budget& budget);
  // Removes the groups that meet both sets.
  void keep_apart(const VariableSet& left, const VariableSet& right);
  void open_small_pools(const Budget& budget);

  // Brings the value to its normal form.
  void tidy();
  // These keep the normal form.
  void fit(Budget& budget);
  // A free variable has exactly one group. Removes the groups beside which some variable outside
  // `unfree` could have none.
  void prune(const VariableSet& unfree);

 private:
  VariableSet pooled() const;
  VariableId busiest_variable() const;
  bool prune_once(const VariableSet& unfree);

  VariableSet never_alone_;
  Groups larger_;            // of several variables; sorted, and in no pool
  std::vector<Pool> pools_;  // sorted, and with no variable in common
};

}  // namespace burnish::sharing
