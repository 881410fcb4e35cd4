// Which source clauses a residual clause comes from. Unfolding knows that of each clause of a
// version's own predicate. The passes do not carry it along, so it is worked out again from the
// procedures that they have left, and from their heads.
#pragma once

#include <map>
#include <span>

#include "residual/procedure.hpp"
#include "unfold/specializer.hpp"

namespace burnish {

// A node of the analysis: a version under one call pattern.
struct GoalRecord {
  Atom procedure;  // that `collect` made of it
  Atom version;
  Term goal;
  std::vector<Atom> variable_names;
  std::string call;
  std::optional<std::string> success;
  Derivation derivation;
  std::vector<std::size_t> callees;
  bool is_entry = false;
};

// Right after `collect`.
std::vector<GoalRecord> record_goals(const Residual& residual, const Analysis& analysis,
                                     const Specializer& specializer, std::size_t entry_count);

class Lineage {
 public:
  Lineage(const Residual& residual, std::span<const GoalRecord> goals);

  struct Origins {
    std::vector<std::size_t> items;  // of the linked program
    std::vector<std::size_t> goals;
  };
  // One for each rule. Rules with the same origins share them.
  std::vector<const Origins*> of(const Procedure& procedure);

 private:
  struct Branch {
    std::size_t goal;
    const DerivationBranch* derived;
    friend auto operator<=>(const Branch&, const Branch&) = default;
  };

  std::vector<Branch> branches_of(const Procedure& procedure);
  std::vector<std::size_t> absorbed_callees(Branch branch) const;
  bool may_lead_to(Term head, const Procedure& procedure, const Rule& rule) const;
  std::vector<bool> items_of_others(const std::vector<Branch>& branches, const Procedure& procedure,
                                    const Rule& rule) const;
  const Origins* origins_of(const std::vector<Branch>& branches, const std::vector<bool>& left_out);

  Store& store_;
  std::span<const GoalRecord> goals_;
  std::unordered_set<Atom> survivors_;
  std::unordered_map<Atom, std::size_t> by_procedure_;
  std::unordered_map<PredicateKey, std::vector<std::size_t>> entries_;
  std::map<std::pair<std::vector<Branch>, std::vector<bool>>, Origins> known_;
};

}  // namespace burnish
