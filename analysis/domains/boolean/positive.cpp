#include "analysis/domains/boolean/positive.hpp"

namespace burnish {

template <class Compute>
Bdd PositiveLogic::computed_or(Bdd weaker, Compute compute) {
  try {
    return compute();
  } catch (const BddOverflow&) {
    ++widenings_;
    return weaker;
  }
}

// The prime implicates, short ones first, without those that follow from earlier ones.
std::vector<Implicate> PositiveLogic::implicates(Formula formula) {
  std::vector<Implicate> needed;
  computed_or(truth(), [&] {
    std::vector<Cube> excluded = table_.prime_implicants(table_.negation(formula));
    std::ranges::stable_sort(excluded, {}, [](const Cube& cube) {
      return std::pair(cube.negative.size(), cube.positive.size());
    });
    Bdd said = truth();
    for (const Cube& cube : excluded) {
      const Bdd more = table_.if_then_else(table_.cube(cube), Bdd::never, said);
      if (more != said) needed.push_back({cube.positive, cube.negative});
      said = more;
    }
    return said;
  });
  return needed;
}

void PositiveLogic::imply(Formula& formula, const Propositions& body, const Propositions& heads) {
  formula = computed_or(formula, [&] {
    const Bdd condition = table_.all_of(body);
    return table_.conjunction(formula, table_.implication(condition, table_.all_of(heads)));
  });
}

void PositiveLogic::meet(Formula& formula, Formula other) {
  formula = computed_or(formula, [&] { return table_.conjunction(formula, other); });
}

void PositiveLogic::replace(Formula& formula, const Replacement& replacement) {
  formula = computed_or(truth(), [&] { return table_.replace(formula, replacement); });
}

void PositiveLogic::eliminate(Formula& formula, const Propositions& variables) {
  formula = computed_or(truth(), [&] { return table_.exists(formula, variables); });
}

void PositiveLogic::join(Formula& formula, Formula other) {
  formula = computed_or(truth(), [&] { return table_.disjunction(formula, other); });
}

Bdd PositiveLogic::decode(ArchiveReader& reader, VariableId limit) {
  const Bdd formula = table_.decode(reader, limit);
  Propositions all;
  for (VariableId id = 0; id < limit; ++id) all.insert(id);
  if (!holds(formula, all)) throw BadArchive();
  return formula;
}

}  // namespace burnish
