#include "analysis/domains/boolean/definite.hpp"

#include <map>
#include <utility>

namespace burnish {
namespace {

using Implications = DefiniteLogic::Formula;

Propositions consequences(const Implications& formula, Propositions known) {
  for (bool has_grown = true; has_grown;) {
    has_grown = false;
    for (const auto& [body, heads] : formula) {
      if (!known.includes(body) || known.includes(heads)) continue;
      known |= heads;
      has_grown = true;
    }
  }
  return known;
}

bool entails_all(const Implications& formula, const Implications& wanted) {
  return std::ranges::all_of(wanted, [&](const Implication& rule) {
    return consequences(formula, rule.body).includes(rule.heads);
  });
}

void drop_trivial(Implications& formula) {
  for (Implication& rule : formula) rule.heads -= rule.body;
  std::erase_if(formula, [](const Implication& rule) { return rule.heads.empty(); });
}

// The Duquenne-Guigues basis: each rule gives all that follows from its body, and each body holds
// all that follows from it by the other rules.
void reduce_to_basis(Implications& formula) {
  if (formula.size() > 1) {
    for (Implication& rule : formula) rule.heads = consequences(formula, rule.body | rule.heads);
    for (Implication& rule : formula) {
      Propositions heads = std::exchange(rule.heads, {});
      rule.body = consequences(formula, rule.body);
      if (!rule.body.includes(heads)) rule.heads = std::move(heads);
    }
  }
  drop_trivial(formula);
  std::ranges::sort(formula, [](const Implication& left, const Implication& right) {
    return left.body < right.body;
  });
}

void keep_shortest(Implications& formula, std::size_t count) {
  std::ranges::stable_sort(formula, {}, [](const Implication& rule) { return rule.body.size(); });
  formula.resize(count);
}

// Of the candidates, the one whose elimination adds the fewest rules.
VariableId cheapest(const Implications& formula, const Propositions& candidates) {
  std::vector<std::pair<std::ptrdiff_t, std::ptrdiff_t>> counts(candidates.limit());
  for (const auto& [body, heads] : formula) {
    (body & candidates).for_each([&](VariableId id) { ++counts[id].first; });
    (heads & candidates).for_each([&](VariableId id) { ++counts[id].second; });
  }
  std::pair best(std::numeric_limits<std::ptrdiff_t>::max(), VariableId{0});
  candidates.for_each([&](VariableId id) {
    best = std::min(best, {counts[id].first * (counts[id].second - 1), id});
  });
  return best.second;
}

// Puts each body that gives the variable in its place in each body that needs it. Tells whether
// that took no more than `budget` new rules; the others are left out.
bool resolve(Implications& formula, VariableId variable, std::size_t budget) {
  Implications needing;
  Implications rest;
  std::vector<Propositions> giving;
  for (Implication& rule : formula) {
    if (rule.heads.contains(variable)) giving.push_back(rule.body);
    Implications& part = rule.body.contains(variable) ? needing : rest;
    rule.body.erase(variable);
    rule.heads.erase(variable);
    if (!rule.heads.empty()) part.push_back(std::move(rule));
  }
  formula = std::move(rest);
  for (const Propositions& source : giving) {
    for (const auto& [body, heads] : needing) {
      if (budget-- == 0) return false;
      DefiniteLogic::imply(formula, source | body, heads);
    }
  }
  return true;
}

Propositions replaced(const Propositions& variables, const Replacement& replacement) {
  Propositions images;
  variables.for_each([&](VariableId id) {
    if (const VariableId image = replacement(id); image != constant_true) images.insert(image);
  });
  return images;
}

Propositions least_body(const Implications& formula, const Propositions& body, VariableId head) {
  Propositions needed = body;
  body.for_each([&](VariableId id) {
    needed.erase(id);
    if (!consequences(formula, needed).contains(head)) needed.insert(id);
  });
  return needed;
}

}  // namespace

std::size_t DefiniteLogic::hash(const Formula& formula) {
  std::size_t seed = 0;
  for (const auto& [body, heads] : formula) {
    seed = mix_hash(mix_hash(seed, body.hash()), heads.hash());
  }
  return seed;
}

bool DefiniteLogic::holds(const Formula& formula, const Propositions& truths) {
  return consequences(formula, truths) == truths;
}

Propositions DefiniteLogic::support(const Formula& formula) {
  Propositions variables;
  for (const auto& [body, heads] : formula) (variables |= body) |= heads;
  return variables;
}

// Two variables are equivalent if they have the same consequences. Each must then be all that some
// body lacks.
Factors DefiniteLogic::factors(const Formula& formula) {
  Factors found{consequences(formula, {})};
  Propositions candidates;
  for (const Implication& rule : formula) {
    if (const Propositions lacking = rule.body - found.truths; lacking.size() == 1) {
      candidates |= lacking;
    }
  }
  if (candidates.size() < 2) return found;
  std::map<Propositions, VariableId> firsts;
  candidates.for_each([&](VariableId id) {
    const auto [first, is_new] = firsts.try_emplace(consequences(formula, {id}), id);
    if (!is_new) found.equalities.emplace_back(first->second, id);
  });
  return found;
}

std::vector<Implicate> DefiniteLogic::implicates(const Formula& formula) {
  Formula single;
  for (const Implication& rule : formula) {
    rule.heads.for_each([&](VariableId head) {
      single.push_back({least_body(formula, rule.body, head), {head}});
    });
  }
  std::vector<Implicate> needed;
  for (Implication& rule : single) {
    Propositions head = std::exchange(rule.heads, {});
    if (consequences(single, rule.body).includes(head)) continue;
    needed.push_back({rule.body, head});
    rule.heads = std::move(head);
  }
  return needed;
}

void DefiniteLogic::imply(Formula& formula, const Propositions& body, const Propositions& heads) {
  if (!body.includes(heads)) formula.push_back({body, heads - body});
}

void DefiniteLogic::meet(Formula& formula, const Formula& other) {
  formula.insert(formula.end(), other.begin(), other.end());
}

void DefiniteLogic::replace(Formula& formula, const Replacement& replacement) {
  for (Implication& rule : formula) {
    rule = {replaced(rule.body, replacement), replaced(rule.heads, replacement)};
  }
  drop_trivial(formula);
}

void DefiniteLogic::eliminate(Formula& formula, Propositions variables) {
  while (!(variables &= support(formula)).empty()) {
    const std::size_t before = formula.size();
    if (!resolve(formula, cheapest(formula, variables), 4 * max_implications_)) ++widenings_;
    if (formula.size() > before) normalize(formula);
  }
}

// The models of the join are the intersections of a model of each side. So each variable is the
// conjunction of two copies, one under each formula, and the copies are then eliminated.
void DefiniteLogic::join(Formula& formula, const Formula& other) {
  if (entails_all(other, formula)) return;
  if (entails_all(formula, other)) {
    formula = other;
    return;
  }
  const Propositions variables = support(formula) | support(other);
  const VariableId offset = variables.limit();
  Formula second = other;
  replace(formula, [&](VariableId id) { return id + offset; });
  replace(second, [&](VariableId id) { return id + 2 * offset; });
  meet(formula, second);
  Propositions copies;
  variables.for_each([&](VariableId id) {
    const Propositions both{id + offset, id + 2 * offset};
    imply(formula, {id}, both);
    imply(formula, both, {id});
    copies |= both;
  });
  eliminate(formula, std::move(copies));
}

void DefiniteLogic::normalize(Formula& formula) {
  reduce_to_basis(formula);
  if (formula.size() <= max_implications_) return;
  ++widenings_;
  keep_shortest(formula, max_implications_ / 2);
  reduce_to_basis(formula);
}

void DefiniteLogic::encode(const Formula& formula, ArchiveWriter& writer) {
  writer.number(formula.size());
  for (const Implication& implication : formula) {
    encode_members(implication.body, writer);
    encode_members(implication.heads, writer);
  }
}

DefiniteLogic::Formula DefiniteLogic::decode(ArchiveReader& reader, VariableId limit) {
  Formula formula(reader.count());
  for (Implication& implication : formula) {
    implication.body = decode_members<Propositions>(reader, limit);
    implication.heads = decode_members<Propositions>(reader, limit);
  }
  return formula;
}

}  // namespace burnish
