// When a call is pure. Purity belongs to a call, not to a predicate: each property has a condition
// on the arguments, found by backwards analysis the first time that it is asked for.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "assertions/table.hpp"
#include "program/program.hpp"

namespace burnish {

struct PurityOptions {
  // Work for the inference about one predicate. Beyond it, the predicate counts as impure.
  std::size_t max_steps = 2'000'000;
  // Whether a call of a predicate means exactly its clauses, as ProgramSource finds. If it is
  // given, the whole program need not be searched for that.
  std::function<bool(PredicateKey)> is_fixed;
};

// One of sideff_free, error_free, bind_ins and termin, as in `&Properties::termin`.
using PurityProperty = bool Properties::*;

// A goal that keeps a call from having a property.
struct Blame {
  Term goal;                       // over the variables of `clause`, or else of the call
  const Clause* clause = nullptr;  // where it stands; null if it is a part of the call itself
};

class Purity {
 public:
  // The store, the program and the assertions must outlive it.
  Purity(Store& store, const Program& program, const AssertionTable& assertions,
         const PurityOptions& options = {});
  ~Purity();

  // Those of sideff_free, error_free, bind_ins and termin that hold of the goal and of all its
  // instances. It may be any body: a call of the program's own predicate or of a described one, or
  // a control construct. Facts that do not last, such as freeness, are not used. Only the
  // properties that are set in `wanted` are inferred, and the first that fails may end the search
  // for the others if `all_or_none`.
  Properties of(Term goal, const VariableFacts& facts, const Properties& wanted,
                bool all_or_none = false);

  // When a call of the program's predicate has the property, as a condition of the assertion
  // language over `arguments`, which are distinct variables. Nothing if no call is known to.
  std::optional<Term> condition(PredicateKey key, PurityProperty property,
                                std::span<const Term> arguments);
  // The same for raising no instantiation error, in terms of ground/1 alone.
  std::optional<Term> safe_modes(PredicateKey key, std::span<const Term> arguments);
  // Nothing if the goal has the property.
  std::optional<Blame> blame(Term goal, const VariableFacts& facts, PurityProperty property);

 private:
  struct Contents;
  std::unique_ptr<Contents> contents_;
};

}  // namespace burnish
