#include "analysis/domains/boolean/bdd.hpp"

#include <map>
#include <unordered_set>

namespace burnish {
namespace {

constexpr VariableId below_all = std::numeric_limits<VariableId>::max();
constexpr std::size_t first_capacity = 1024;

bool is_constant(Bdd function) { return function == Bdd::never || function == Bdd::always; }

std::size_t hash_of_triple(std::uint32_t first, Bdd second, Bdd third) {
  const auto rest = static_cast<std::uint64_t>(second) << 32U | static_cast<std::uint64_t>(third);
  const std::uint64_t mixed = (rest + first * 0xD6E8FEB86659FD93U) * 0x9E3779B97F4A7C15U;
  return mixed ^ mixed >> 32U;
}

// What all paths from a node to `always` have in common.
struct CommonToPaths {
  Propositions tested;
  Propositions truths;
  Propositions falsehoods;
};

}  // namespace

BddTable::BddTable(BddLimits limits)
    : limits_(limits),
      nodes_{{below_all, Bdd::never, Bdd::never}, {below_all, Bdd::always, Bdd::always}},
      places_(first_capacity),
      recent_(first_capacity / 2) {}

Bdd& BddTable::place_of(const Node& wanted) {
  for (std::size_t i = hash_of_triple(wanted.variable, wanted.low, wanted.high);; ++i) {
    Bdd& place = places_[i & (places_.size() - 1)];
    if (place == Bdd::never || at(place) == wanted) return place;
  }
}

Bdd BddTable::node(VariableId id, Bdd low, Bdd high, bool is_limited) {
  if (low == high) return low;
  if (2 * nodes_.size() > places_.size()) grow();
  Bdd& place = place_of({id, low, high});
  if (place != Bdd::never) return place;
  if (is_limited && nodes_.size() >= limits_.nodes) throw BddOverflow();
  nodes_.push_back({id, low, high});
  return place = static_cast<Bdd>(nodes_.size() - 1);
}

void BddTable::grow() {
  places_.assign(2 * places_.size(), Bdd::never);
  for (std::size_t i = 2; i < nodes_.size(); ++i) place_of(nodes_[i]) = static_cast<Bdd>(i);
  recent_.assign(std::min<std::size_t>(places_.size() / 2, 1U << 18U), {});
}

void BddTable::spend(std::size_t steps) {
  steps_ += steps;
  if (steps_ > limits_.steps) throw BddOverflow();
}

Bdd BddTable::cube(const Cube& literals) {
  Bdd result = Bdd::always;
  for (VariableId id = std::max(literals.positive.limit(), literals.negative.limit()); id-- > 0;) {
    result = node(id, literals.positive.contains(id) ? Bdd::never : result,
                  literals.negative.contains(id) ? Bdd::never : result);
  }
  return result;
}

Bdd BddTable::if_then_else(Bdd condition, Bdd then, Bdd otherwise) {
  steps_ = 0;
  return choose(condition, then, otherwise);
}

Bdd BddTable::choose(Bdd condition, Bdd then, Bdd otherwise) {
  if (is_constant(condition)) return condition == Bdd::always ? then : otherwise;
  if (then == condition) then = Bdd::always;
  if (otherwise == condition) otherwise = Bdd::never;
  if (then == otherwise) return then;
  if (then == Bdd::always && otherwise == Bdd::never) return condition;
  const std::size_t hash = hash_of_triple(static_cast<std::uint32_t>(condition), then, otherwise);
  const Choice known = recent_[hash & (recent_.size() - 1)];
  if (known.condition == condition && known.then == then && known.otherwise == otherwise) {
    return known.result;
  }
  spend(1);
  const VariableId top =
      std::min({at(condition).variable, at(then).variable, at(otherwise).variable});
  const auto branch = [&](Bdd Node::*side) {
    const auto of = [&](Bdd part) { return at(part).variable == top ? at(part).*side : part; };
    return choose(of(condition), of(then), of(otherwise));
  };
  const Bdd low = branch(&Node::low);
  const Bdd result = node(top, low, branch(&Node::high));
  recent_[hash & (recent_.size() - 1)] = {condition, then, otherwise, result};
  return result;
}

std::vector<Bdd> BddTable::nodes_of(Bdd function) const {
  std::vector<Bdd> found;
  std::unordered_set<Bdd> seen;
  const auto meet = [&](Bdd part) {
    if (!is_constant(part) && seen.insert(part).second) found.push_back(part);
  };
  meet(function);
  for (std::size_t done = 0; done < found.size();) {
    const Node next = at(found[done++]);
    meet(next.low);
    meet(next.high);
  }
  std::ranges::sort(found);  // a node is made after its branches
  return found;
}

// Puts combine(variable, low, high) in the place of each node, from the bottom up.
template <class Combine>
Bdd BddTable::rebuild(Bdd function, Combine combine) {
  steps_ = 0;
  const std::vector<Bdd> parts = nodes_of(function);
  std::vector<Bdd> results;
  results.reserve(parts.size());
  const auto result_of = [&](Bdd part) {
    if (is_constant(part)) return part;
    return results[std::ranges::lower_bound(parts, part) - parts.begin()];
  };
  for (const Bdd part : parts) {
    const Node old = at(part);
    results.push_back(combine(old.variable, result_of(old.low), result_of(old.high)));
  }
  return result_of(function);
}

Bdd BddTable::exists(Bdd function, const Propositions& variables) {
  if (variables.empty()) return function;
  return rebuild(function, [&](VariableId id, Bdd low, Bdd high) {
    return variables.contains(id) ? choose(low, Bdd::always, high) : node(id, low, high);
  });
}

Bdd BddTable::for_all(Bdd function, const Propositions& variables) {
  return rebuild(function, [&](VariableId id, Bdd low, Bdd high) {
    return variables.contains(id) ? choose(low, high, Bdd::never) : node(id, low, high);
  });
}

Bdd BddTable::replace(Bdd function, const Replacement& replacement) {
  return rebuild(function, [&](VariableId id, Bdd low, Bdd high) {
    const VariableId image = replacement(id);
    if (image == constant_true) return high;
    if (image < at(low).variable && image < at(high).variable) return node(image, low, high);
    return choose(variable(image), high, low);
  });
}

bool BddTable::holds(Bdd function, const Propositions& truths) const {
  while (!is_constant(function)) {
    const Node top = at(function);
    function = truths.contains(top.variable) ? top.high : top.low;
  }
  return function == Bdd::always;
}

Propositions BddTable::support(Bdd function) const {
  Propositions variables;
  for (const Bdd part : nodes_of(function)) variables.insert(at(part).variable);
  return variables;
}

// x equals a later y if every path to `always` tests x, and each such test settles y the same way.
Factors BddTable::factors(Bdd function) const {
  if (is_constant(function)) return {};
  std::unordered_map<Bdd, CommonToPaths> common{{Bdd::always, {}}};
  std::map<VariableId, Propositions> followers;
  for (const Bdd part : nodes_of(function)) {
    const auto [id, low, high] = at(part);
    CommonToPaths here = common.at(high == Bdd::never ? low : high);
    Propositions settled = high == Bdd::never ? here.falsehoods : here.truths;
    if (low == Bdd::never) {
      here.truths.insert(id);
    } else if (high == Bdd::never) {
      here.falsehoods.insert(id);
    } else {
      const CommonToPaths& other = common.at(low);
      settled &= other.falsehoods;
      here.tested &= other.tested;
      here.truths &= other.truths;
      here.falsehoods &= other.falsehoods;
    }
    here.tested.insert(id);
    followers.try_emplace(id, settled).first->second &= settled;
    common.emplace(part, std::move(here));
  }
  const CommonToPaths& all = common.at(function);
  Factors found{all.truths};
  (all.tested - all.truths).for_each([&](VariableId id) {
    followers.at(id).for_each([&](VariableId other) { found.equalities.emplace_back(id, other); });
  });
  return found;
}

std::vector<Cube> BddTable::prime_implicants(Bdd function) {
  steps_ = 0;
  Primes known{{Bdd::never, {}}, {Bdd::always, {Cube{}}}};
  return primes(function, known);
}

// A prime of one branch needs the top variable unless it entails the other branch too.
const std::vector<Cube>& BddTable::primes(Bdd function, Primes& known) {
  if (const auto place = known.find(function); place != known.end()) return place->second;
  const Node top = at(function);
  const std::vector<Cube>& of_both = primes(choose(top.low, top.high, Bdd::never), known);
  std::vector<Cube> cubes = of_both;
  const auto add = [&](Bdd branch, Propositions Cube::*sign) {
    for (const Cube& prime : primes(branch, known)) {
      if (std::binary_search(of_both.begin(), of_both.end(), prime)) continue;
      (cubes.emplace_back(prime).*sign).insert(top.variable);
    }
  };
  add(top.low, &Cube::negative);
  add(top.high, &Cube::positive);
  spend(cubes.size());
  std::sort(cubes.begin(), cubes.end());
  return known.emplace(function, std::move(cubes)).first->second;
}

// The nodes are numbered in postorder, after the two constants.
void BddTable::encode(Bdd function, ArchiveWriter& writer) const {
  std::unordered_map<Bdd, std::size_t> numbers{{Bdd::never, 0}, {Bdd::always, 1}};
  std::vector<Bdd> order;
  const auto visit = [&](const auto& self, Bdd part) -> void {
    if (numbers.contains(part)) return;
    self(self, at(part).low);
    self(self, at(part).high);
    numbers.emplace(part, numbers.size());
    order.push_back(part);
  };
  visit(visit, function);
  writer.number(order.size());
  for (const Bdd part : order) {
    writer.number(at(part).variable);
    writer.number(numbers.at(at(part).low));
    writer.number(numbers.at(at(part).high));
  }
  writer.number(numbers.at(function));
}

Bdd BddTable::decode(ArchiveReader& reader, VariableId limit) {
  std::vector<Bdd> parts{Bdd::never, Bdd::always};
  for (std::size_t count = reader.count(); count > 0; --count) {
    const auto id = static_cast<VariableId>(reader.number_below(limit));
    const Bdd low = parts[reader.number_below(parts.size())];
    const Bdd high = parts[reader.number_below(parts.size())];
    if (id >= at(low).variable || id >= at(high).variable) throw BadArchive();
    parts.push_back(node(id, low, high, false));
  }
  return parts[reader.number_below(parts.size())];
}

}  // namespace burnish
