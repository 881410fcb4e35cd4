// The groundness domains. A value is a Boolean function in which a variable is true if its term is
// ground. It describes the states that satisfy it however they are instantiated further.
//
// Ground variables and equivalent ones are kept apart from the other dependencies, which then name
// only the leader of each class. The domains differ in the logic of those dependencies:
//
//   append(A, B, C) succeeds with     epos: true     def, pos: (A and B) <-> C
//   (X = a ; Y = b) succeeds with     epos, def: true     pos: X or Y
#pragma once

#include <string>
#include <unordered_map>

#include "analysis/domain.hpp"
#include "analysis/domains/boolean/definite.hpp"
#include "analysis/domains/boolean/equivalences.hpp"
#include "analysis/domains/boolean/positive.hpp"

namespace burnish {

// The logic whose only function is `true`. It shows what the others must provide: each operation
// may give a weaker result than the exact one, and counts it in `widenings`.
struct TrivialLogic {
  struct Formula {
    friend bool operator==(Formula, Formula) = default;
  };
  static constexpr bool has_dependencies = false;

  static Formula truth() { return {}; }
  static std::size_t hash(Formula /*formula*/) { return 0; }
  static bool holds(Formula /*formula*/, const Propositions& /*truths*/) { return true; }
  static Propositions support(Formula /*formula*/) { return {}; }
  static Factors factors(Formula /*formula*/) { return {}; }
  static std::vector<Implicate> implicates(Formula /*formula*/) { return {}; }
  static void imply(Formula& /*formula*/, const Propositions& /*body*/,
                    const Propositions& /*heads*/) {}
  static void meet(Formula& /*formula*/, Formula /*other*/) {}
  static void replace(Formula& /*formula*/, const Replacement& /*replacement*/) {}
  static void eliminate(Formula& /*formula*/, const Propositions& /*variables*/) {}
  static void join(Formula& /*formula*/, Formula /*other*/) {}
  static void normalize(Formula& /*formula*/) {}
  static std::size_t widenings() { return 0; }
  static void encode(Formula /*formula*/, ArchiveWriter& /*writer*/) {}
  static Formula decode(ArchiveReader& /*reader*/, VariableId /*limit*/) { return {}; }
};

template <class Logic>
class Groundness {
 public:
  using Formula = typename Logic::Formula;
  struct Value {
    Equivalences classes;
    Formula dependencies = Logic::truth();  // entail no variable and no equivalence of two
    friend bool operator==(const Value&, const Value&) = default;
  };

  static constexpr Equations equations =
      Logic::has_dependencies ? Equations::once : Equations::repeated;
  // Of a variable from this number on, a value tells only whether it is ground.
  static constexpr VariableId tracked_variables = 512;
  // Chains can be exponentially long. Beyond this length, widening keeps only the classes.
  static constexpr std::size_t max_chain_length = 100;

  explicit Groundness(Logic logic = Logic()) : logic_(std::move(logic)) {}

  const Logic& logic() const { return logic_; }
  static Value initial() { return {}; }
  static std::size_t hash(const Value& value) {
    return mix_hash(value.classes.hash(), Logic::hash(value.dependencies));
  }
  static Facts facts(const Value& value, VariableId variable) {
    return value.classes.truths().contains(variable) ? Facts::ground : Facts::none;
  }
  std::string describe(const Value& value, VariableNames names);
  std::size_t widenings() const { return widenings_ + logic_.widenings(); }

  bool join(Value& value, const Value& other);
  void widen(Value& value, const Value& previous);
  bool unify(Value& value, Term left, Term right);
  static void instantiate(Value& /*value*/, Variables /*variables*/) {}
  bool assume(Value& value, VariableId variable, Facts known);
  bool relate(Value& value, Relation relation, Term left, Term right);
  bool cover(Value& value, Term part, Term whole);
  void forget(Value& value, Variables variables);
  Value project(const Value& value, Variables arguments);
  bool extend(Value& value, Variables arguments, const Value& success);
  void encode(const Value& value, ArchiveWriter& writer) const;
  Value decode(ArchiveReader& reader, VariableId arity);

 private:
  struct Move {
    VariableId from;
    VariableId to;
  };

  // These two leave the value to be settled.
  void imply(Value& value, const Propositions& body, Propositions heads);
  void equate(Value& value, Term left, Term right);
  void settle(Value& value);
  Formula transfer(const Value& source, std::span<const Move> moves, Equivalences& target);
  Formula relative_to(const Value& value, const Equivalences& weaker);

  Logic logic_;
  std::unordered_map<std::size_t, std::size_t> chain_lengths_;  // by the hash of their last value
  std::size_t widenings_ = 0;
};

using EPos = Groundness<TrivialLogic>;
using Def = Groundness<DefiniteLogic>;
using Pos = Groundness<PositiveLogic>;
extern template class Groundness<TrivialLogic>;
extern template class Groundness<DefiniteLogic>;
extern template class Groundness<PositiveLogic>;

}  // namespace burnish
