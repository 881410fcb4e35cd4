// An analysis that follows changes of its program, and redoes only what they can reach.
#pragma once

#include "analysis/analysis.hpp"

namespace burnish {

// What a source gives differently from before. It still defines whatever it did.
struct Change {
  std::vector<PredicateKey> predicates;  // whose rules are other ones
  bool affects_hidden_calls = false;     // as when there is a new predicate
};

enum class Reanalysis : std::uint8_t {
  // Rules were added: the fixpoint goes on from where it was. If a rule turns out to be gone, or
  // hidden by a new one, this is `bottom_up`.
  addition,
  // Any change. All that depends on it is thrown away, and found again from the entries.
  top_down,
  // Any change. Callers are redone only as far up as answers differ.
  bottom_up,
  // The new rules mean what the old ones did, as after an optimization. Answers are kept, and only
  // those rules are scanned. The result is safe even if they mean something else.
  local,
};

class IncrementalAnalysis : public Analysis {
 public:
  // Runs to the new fixpoint. The old definitions of the changed predicates are not read again, and
  // node numbers from before mean nothing.
  virtual void reanalyse(const Change& change, Reanalysis method) = 0;

  // A local change of the whole program: from now on `source` defines all predicates, and each of
  // the nodes goes by its new predicate, whose rules mean the same for its calls. All other nodes
  // are dropped, and `entries` take the place of the old ones.
  virtual void move_to(DefinitionSource& source,
                       std::span<const std::pair<NodeId, PredicateKey>> nodes,
                       std::span<const Entry> entries) = 0;
};

// As make_analysis.
std::unique_ptr<IncrementalAnalysis> make_incremental_analysis(Store& store,
                                                               const AssertionTable& assertions,
                                                               DefinitionSource& source,
                                                               const AnalysisOptions& options);

}  // namespace burnish
