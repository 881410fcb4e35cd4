// What the engine asks of an abstract domain.
//
// A value describes a non-empty set of states, where a state gives a term to every variable number.
// All but finitely many variables are unused: unbound, and part of no other variable's term. A call
// or success pattern is a value whose variables 0, 1, ... are the arguments. Values that describe
// the same states should be equal, since each distinct call pattern gets a node.
//
// Operations change a value in place. Those that can find that no state is left return false, and
// the value is then discarded. Each may overestimate; if all are monotone and nothing is widened,
// the fixpoint does not depend on the order of events.
#pragma once

#include <concepts>
#include <span>
#include <string>

#include "term/archive.hpp"
#include "term/facts.hpp"

namespace burnish {

using Variables = std::span<const VariableId>;       // distinct
using VariableNames = std::span<const std::string>;  // by variable number

enum class Relation : std::uint8_t {
  identical,    // as by ==/2
  independent,  // with no variable in common
};

// Each argument of a head or a call is a variable, with an equation for its term. A domain that
// keeps what an equation implies needs it once, and its variables then die early. For any other it
// is repeated after the call, or at the end of the clause.
enum class Equations : std::uint8_t { once, repeated };

template <class D>
concept Domain =
    std::copyable<typename D::Value> && std::equality_comparable<typename D::Value> &&
    requires(D domain, typename D::Value& value, const typename D::Value& other, Term term,
             VariableId variable, Variables variables, VariableNames names) {
      { D::equations } -> std::convertible_to<Equations>;
      // The state in which every variable is unused.
      { domain.initial() } -> std::same_as<typename D::Value>;
      { domain.hash(other) } -> std::convertible_to<std::size_t>;
      { domain.facts(other, variable) } -> std::same_as<Facts>;
      // A pattern as a Prolog conjunction of properties, such as `ground(A), var(B)`, or `true`.
      { domain.describe(other, names) } -> std::same_as<std::string>;

      // Adds the states of `other`, and tells whether that changed the value.
      { domain.join(value, other) } -> std::same_as<bool>;
      // Enlarges a value that has grown from `other`, so that no chain of such steps
      // is endless.
      domain.widen(value, other);

      // Unifies two terms, with no occurs check.
      { domain.unify(value, term, term) } -> std::same_as<bool>;
      // Instantiates the variables' terms in any way, or not at all. They may come to
      // share.
      domain.instantiate(value, variables);
      // These keep the states in which something is true already. They bind nothing.
      { domain.assume(value, variable, Facts::none) } -> std::same_as<bool>;
      { domain.relate(value, Relation::identical, term, term) } -> std::same_as<bool>;

      // Makes the variables unused.
      domain.forget(value, variables);
      // The pattern of a call with these arguments.
      { domain.project(other, variables) } -> std::same_as<typename D::Value>;
      // The state after that call has succeeded with the pattern `other`.
      { domain.extend(value, variables, other) } -> std::same_as<bool>;
    };

// A domain may count how often its own operations gave up precision.
template <class D>
concept CountsWidenings = requires(const D domain) {
  { domain.widenings() } -> std::convertible_to<std::size_t>;
};

// A domain may keep only the states in which each variable of one term occurs in another. Without
// this, an assertion's `covered` tells something only if the second term is ground already.
template <class D>
concept FollowsCovering = requires(D domain, typename D::Value& value, Term part, Term whole) {
  { domain.cover(value, part, whole) } -> std::same_as<bool>;
};

// Modular analysis and the cache need patterns as bytes, which must be equal exactly if the values
// are, whatever the domain did before. `decode` is told how many arguments the pattern has, and
// throws BadArchive on what could not be such a pattern.
template <class D>
concept EncodesValues = requires(D domain, const typename D::Value& value, ArchiveWriter& writer,
                                 ArchiveReader& reader, VariableId arity) {
  domain.encode(value, writer);
  { domain.decode(reader, arity) } -> std::same_as<typename D::Value>;
};

// For sets of variables, which `decode_members` takes only below a limit.
template <class Set>
void encode_members(const Set& set, ArchiveWriter& writer) {
  writer.number(set.size());
  set.for_each([&](VariableId member) { writer.number(member); });
}
template <class Set>
Set decode_members(ArchiveReader& reader, VariableId limit) {
  Set set;
  for (std::size_t count = reader.count(); count > 0; --count)
    set.insert(static_cast<VariableId>(reader.number_below(limit)));
  return set;
}

}  // namespace burnish
