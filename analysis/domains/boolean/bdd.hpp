// Boolean functions as reduced ordered binary decision diagrams, with lower variables nearer the
// root. Each function has one node in its table, so handles are equal exactly if functions are.
// Nothing is freed before the table is. Operations recurse once for each variable on a path.
#pragma once

#include <stdexcept>
#include <unordered_map>

#include "analysis/domains/boolean/propositions.hpp"
#include "term/archive.hpp"

namespace burnish {

enum class Bdd : std::uint32_t { never, always };  // and all others, in order of arrival

// A conjunction of variables and negated variables.
struct Cube {
  Propositions positive;
  Propositions negative;
  friend bool operator==(const Cube&, const Cube&) = default;
  friend bool operator<(const Cube& left, const Cube& right) {
    if (left.positive != right.positive) return left.positive < right.positive;
    return left.negative < right.negative;
  }
};

// An operation has passed one of the BddLimits. The table and its functions are still good.
struct BddOverflow : std::runtime_error {
  BddOverflow() : std::runtime_error("a Boolean function is too large") {}
};

struct BddLimits {
  std::size_t steps = 200'000;    // of one operation
  std::size_t nodes = 8'000'000;  // in the table
};

// Any member that gives a function or cubes may throw BddOverflow.
class BddTable {
 public:
  explicit BddTable(BddLimits limits = {});

  Bdd variable(VariableId id) { return node(id, Bdd::never, Bdd::always); }
  Bdd all_of(const Propositions& variables) { return cube({variables, {}}); }
  Bdd cube(const Cube& literals);

  Bdd if_then_else(Bdd condition, Bdd then, Bdd otherwise);
  Bdd negation(Bdd function) { return if_then_else(function, Bdd::never, Bdd::always); }
  Bdd conjunction(Bdd left, Bdd right) { return if_then_else(left, right, Bdd::never); }
  Bdd disjunction(Bdd left, Bdd right) { return if_then_else(left, Bdd::always, right); }
  Bdd implication(Bdd left, Bdd right) { return if_then_else(left, right, Bdd::always); }
  Bdd equivalence(Bdd left, Bdd right) { return if_then_else(left, right, negation(right)); }
  bool entails(Bdd left, Bdd right) { return implication(left, right) == Bdd::always; }

  Bdd exists(Bdd function, const Propositions& variables);
  Bdd for_all(Bdd function, const Propositions& variables);
  // All variables at once. Several may get the same replacement.
  Bdd replace(Bdd function, const Replacement& replacement);

  // The value where exactly these variables are true.
  bool holds(Bdd function, const Propositions& truths) const;
  // The variables on which the value depends.
  Propositions support(Bdd function) const;
  // Of a function that holds when all variables do.
  Factors factors(Bdd function) const;
  // The cubes that entail the function and would not with any literal less, in ascending order.
  std::vector<Cube> prime_implicants(Bdd function);

  // The bytes depend on the function alone, not on the order in which its nodes were made.
  void encode(Bdd function, ArchiveWriter& writer) const;
  // Of variables below `limit`. It never overflows.
  Bdd decode(ArchiveReader& reader, VariableId limit);

 private:
  struct Node {
    VariableId variable;  // of a constant, higher than any other
    Bdd low;
    Bdd high;
    friend bool operator==(const Node&, const Node&) = default;
  };
  struct Choice {
    Bdd condition = Bdd::never;
    Bdd then = Bdd::never;
    Bdd otherwise = Bdd::never;
    Bdd result = Bdd::never;
  };
  using Primes = std::unordered_map<Bdd, std::vector<Cube>>;

  Node at(Bdd function) const { return nodes_[static_cast<std::size_t>(function)]; }
  Bdd node(VariableId id, Bdd low, Bdd high, bool is_limited = true);
  Bdd& place_of(const Node& wanted);
  void grow();
  void spend(std::size_t steps);
  Bdd choose(Bdd condition, Bdd then, Bdd otherwise);
  // The inner nodes of a function, each after those below it.
  std::vector<Bdd> nodes_of(Bdd function) const;
  template <class Combine>
  Bdd rebuild(Bdd function, Combine combine);
  const std::vector<Cube>& primes(Bdd function, Primes& known);

  BddLimits limits_;
  std::size_t steps_ = 0;
  std::vector<Node> nodes_;
  std::vector<Bdd> places_;     // open addressing; `never` is a vacant place
  std::vector<Choice> recent_;  // a later choice takes the place of an earlier one
};

}  // namespace burnish
