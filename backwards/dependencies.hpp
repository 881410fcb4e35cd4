// The dependency transformation. For a procedure p and an aspect it defines a predicate that holds
// of p's arguments, as they are instantiated by then, if the call can reach an observed point whose
// need is not met. For H :- B1, ..., Bn that is
//
//     d(H) :- ( d(B1) ; B1, ( d(B2) ; B2, ... ) ).
//
// where d of a point is the negation of its need. The observed goal is thus no argument of d: its
// relation to the head is narrowed to the offending calls and projected away within each clause.
#pragma once

#include <map>
#include <tuple>

#include "analysis/analysis.hpp"
#include "backwards/action.hpp"

namespace burnish {

struct Observation {
  Aspect aspect = Aspect::sideff_free;
  const Action* only = nullptr;  // the one point to observe; null for all
};

// Its rules are for the feature domain only.
class Dependencies final : public DefinitionSource {
 public:
  explicit Dependencies(Store& store) : store_(store) {}

  // Without an observation, the predicate that has the procedure's own answers.
  PredicateKey predicate(const Surveyed& procedure, std::optional<Observation> observation);

  bool defines(PredicateKey /*predicate*/) const override { return true; }
  const Definition& define(PredicateKey key, std::span<const Facts> arguments) override;

 private:
  struct Derived {
    const Surveyed* procedure = nullptr;
    std::optional<Observation> observation;
    std::optional<Definition> definition;
  };

  Goal call(const Action& action, std::optional<Observation> observation);
  Goal success(const Action& action);
  Goal offence(const Action& action, Observation observation);
  Goal offence_of_leaf(const Action& leaf, Observation observation);

  Store& store_;
  std::map<std::tuple<std::size_t, std::optional<Aspect>, const Action*>, Atom> names_;
  std::unordered_map<Atom, Derived> derived_;
};

}  // namespace burnish
