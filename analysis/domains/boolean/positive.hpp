// Positive Boolean functions as decision diagrams. An operation that outgrows the limits of the
// table gives a weaker function that it has at hand.
#pragma once

#include "analysis/domains/boolean/bdd.hpp"

namespace burnish {

class PositiveLogic {
 public:
  using Formula = Bdd;
  static constexpr bool has_dependencies = true;

  explicit PositiveLogic(BddLimits limits = {}) : table_(limits) {}

  static Formula truth() { return Bdd::always; }
  static std::size_t hash(Formula formula) { return static_cast<std::size_t>(formula); }
  bool holds(Formula formula, const Propositions& truths) const {
    return table_.holds(formula, truths);
  }
  Propositions support(Formula formula) const { return table_.support(formula); }
  Factors factors(Formula formula) const { return table_.factors(formula); }
  std::vector<Implicate> implicates(Formula formula);

  void imply(Formula& formula, const Propositions& body, const Propositions& heads);
  void meet(Formula& formula, Formula other);
  void replace(Formula& formula, const Replacement& replacement);
  void eliminate(Formula& formula, const Propositions& variables);
  void join(Formula& formula, Formula other);
  static void normalize(Formula& /*formula*/) {}

  std::size_t widenings() const { return widenings_; }
  void encode(Formula formula, ArchiveWriter& writer) const { table_.encode(formula, writer); }
  Formula decode(ArchiveReader& reader, VariableId limit);

 private:
  template <class Compute>
  Bdd computed_or(Bdd weaker, Compute compute);

  BddTable table_;
  std::size_t widenings_ = 0;
};

}  // namespace burnish
