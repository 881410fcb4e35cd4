// Definite Boolean functions as lists of implications. Meet is concatenation, and entailment is
// forward chaining. Projection and join can be exponential, so each first tries a cheap case, and
// drops the longest implications once there are too many.
#pragma once

#include "analysis/domain.hpp"
#include "analysis/domains/boolean/propositions.hpp"

namespace burnish {

// If all of `body` hold, then so do all of `heads`.
struct Implication {
  Propositions body;
  Propositions heads;
  friend bool operator==(const Implication&, const Implication&) = default;
};

class DefiniteLogic {
 public:
  using Formula = std::vector<Implication>;
  static constexpr bool has_dependencies = true;

  explicit DefiniteLogic(std::size_t max_implications = 200)
      : max_implications_(max_implications) {}

  static Formula truth() { return {}; }
  static std::size_t hash(const Formula& formula);
  static bool holds(const Formula& formula, const Propositions& truths);
  static Propositions support(const Formula& formula);
  static Factors factors(const Formula& formula);
  static std::vector<Implicate> implicates(const Formula& formula);

  static void imply(Formula& formula, const Propositions& body, const Propositions& heads);
  static void meet(Formula& formula, const Formula& other);
  static void replace(Formula& formula, const Replacement& replacement);
  void eliminate(Formula& formula, Propositions variables);
  void join(Formula& formula, const Formula& other);
  // Gives the one list that all equivalent lists have, which is also a shortest.
  void normalize(Formula& formula);

  std::size_t widenings() const { return widenings_; }
  static void encode(const Formula& formula, ArchiveWriter& writer);
  static Formula decode(ArchiveReader& reader, VariableId limit);

 private:
  std::size_t max_implications_;
  std::size_t widenings_ = 0;
};

}  // namespace burnish
