// Entry conditions over one set of features. One run of the engine serves all questions, so what it
// has found about a procedure is found once.
#pragma once

#include "backwards/dependencies.hpp"
#include "backwards/interpretation.hpp"

namespace burnish {

class Inference {
 public:
  Inference(Store& store, const AssertionTable& assertions, std::vector<Type> features,
            std::size_t max_steps);
  Inference(const Inference&) = delete;
  Inference& operator=(const Inference&) = delete;

  // Whether no instance of a call with the arguments of `goal` offends at an observed point.
  bool is_safe(const Surveyed& procedure, Observation observation, Term goal,
               const VariableFacts& facts);
  // The calls that meet the formula `trusted`, over variables 0, 1, ..., or that are safe for the
  // procedure, if there is one. In the assertion language; nothing if there are none.
  std::optional<Term> describe(const Surveyed* procedure, Aspect aspect, Term trusted,
                               std::span<const Term> arguments);

 private:
  Bdd answers(PredicateKey key);
  Bdd condition(const Surveyed& procedure, Observation observation);
  Bdd complement(Bdd offending, VariableId arity);
  std::vector<Propositions> alternatives(Bdd function, Bdd successes, VariableId arity);
  bool can_be_written(const Propositions& tests) const;
  Term test(VariableId proposition, std::span<const Term> arguments);

  Store& store_;
  const TypeTable& types_;
  std::size_t max_steps_;
  std::size_t budget_ = 0;
  Interpretation interpretation_;
  Dependencies dependencies_;
  std::unique_ptr<Analysis> analysis_;
  std::unordered_map<PredicateKey, Bdd> conditions_;
};

}  // namespace burnish
