// The patterns that no module's engine gives: those of entries and hidden calls, and the answers of
// modules that are not analysed.
#pragma once

#include "analysis/modular/messages.hpp"
#include "analysis/modular/units.hpp"

namespace burnish::modular {

// The answers of one module, for the analysis of another alone.
struct Published {
  Caution heeded = Caution::none;  // they are right under these
  Encounters encounters;           // of the analysis that found them
  std::vector<Answer> answers;
};

class Boundary {
 public:
  Boundary(const Job& job, const Units& units, Caution caution, bool trusts_cache);

  CallPattern entry_call(const Entry& entry);
  CallPattern unknown_call(PredicateKey predicate);
  // From the module's published answer to the closest call that covers this one, or else from the
  // user's assertions, or else any success at all.
  PatternBytes known_answer(const CallPattern& call);
  // Of all that the answers so far rest on.
  Encounters encounters() const;

  // By unit. Each holds while the unit and all that it calls stay as they are.
  void publish(std::vector<Published> all) const;

 private:
  Boundary(const Job& job, const Units& units, Caution caution, bool trusts_cache,
           std::unique_ptr<ValueTable> table);
  void find_keys();
  Published read(UnitId unit) const;
  std::optional<ValueId> published_answer(PredicateKey predicate, ValueId call);

  const Job& job_;
  const Units& units_;
  Caution caution_;
  bool trusts_cache_;
  AnalysisStatistics uncounted_;
  ValueTable& table_;  // of the operations
  Operations operations_;
  std::vector<Digest> keys_;  // by unit
  std::unordered_map<UnitId, Published> published_;
  Encounters borrowed_;
};

}  // namespace burnish::modular
