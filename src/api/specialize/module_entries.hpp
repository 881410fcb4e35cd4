// The entries of each module, as they grow and are revised until the residual program is closed.
#pragma once

#include <vector>

#include "api/input.hpp"
#include "api/specialize/module_work.hpp"
#include "residual/kept.hpp"

namespace burnish {

// Predicates of one module that others call by name, in the order of their clauses.
using CalledByName = std::vector<PredicateKey>;

// A module is named by its index in the project.
class ModuleEntries {
 public:
  ModuleEntries(Input& input, const SpecializeRequest& request, const Restrictions& restrictions);

  // What the result must have, specialized or not.
  const std::vector<PredicateKey>& required() const { return required_; }
  // Whether entries stay as they are because there are too many.
  bool has_spent_budget() const { return has_spent_budget_; }
  std::size_t module_of(PredicateKey key) const;
  // Adds a predicate, unless a call of it by name needs no new entry.
  void add_call(CalledByName& called, PredicateKey key) const;

  ModuleTask task(std::size_t module, const CalledByName& called) const;
  // The module has been specialized for that task.
  void accept(std::size_t module, const CalledByName& called, const ModuleResult& result);

  // Whether the module must be specialized, or specialized again.
  bool is_stale(std::size_t module) const { return parts_[module].is_stale; }
  // Goes by what residual code reaches by name. False if that leaves no module stale.
  bool revise(const Kept& kept);

 private:
  struct Part {
    std::vector<Entry> entries;
    Thrift thrift;
    bool pays_beside_originals = true;
    bool is_stale = true;
  };

  void add_entry(const Entry& entry);
  void fix_surplus_entries(const Part& part);
  void add_stated_entry(Entry entry);
  void add_interface(const Scopes::Module& module);
  bool stays_as_it_is(PredicateKey key, bool is_for_all_calls) const;

  Input& input_;
  const SpecializeRequest& request_;
  const Restrictions& restrictions_;
  const Scopes& scopes_;
  std::vector<Part> parts_;
  std::vector<PredicateKey> required_;
  PredicateSet entry_predicates_;
  PredicateSet fixed_;    // entry predicates that stay as they are
  PredicateSet general_;  // entry predicates that must be right for every call
  int revisions_ = 0;
  bool has_spent_budget_ = false;
};

}  // namespace burnish
