// Analyses the procedures again after they have been cleaned up. A domain forgets at each call how
// the arguments hang together, so code that has been inlined may show what was hidden.
//
// Cleaning up keeps each procedure's meaning, so for the analysis it is a local change: the answers
// stay, and no fixpoint has to be found again.
#pragma once

#include "analysis/incremental.hpp"
#include "residual/procedure.hpp"

namespace burnish {

class Reanalyser final : public DefinitionSource {
 public:
  // `residual` must be as `collect` left it for this analysis and these entries. The analysis then
  // describes the procedures, and must not be used once this is gone.
  Reanalyser(Residual& residual, IncrementalAnalysis& analysis, std::span<const Entry> entries);

  // Decides goals by what holds of the procedures as they are now, each still of one rule. Tells
  // whether any has changed.
  bool decide_goals();

  bool defines(PredicateKey predicate) const override;
  const Definition& define(PredicateKey predicate, std::span<const Facts> arguments) override;

 private:
  Change copy_rules();
  void move_analysis();
  bool decide(Goal& goal, const Goal& analysed, std::span<const NodeId> nodes);

  Residual& residual_;
  IncrementalAnalysis& analysis_;
  std::vector<Entry> entries_;
  std::vector<std::pair<NodeId, PredicateKey>> nodes_;
  std::unordered_map<PredicateKey, Definition> definitions_;
  bool has_moved_ = false;
};

}  // namespace burnish
