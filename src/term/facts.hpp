#pragma once

#include <cstdint>

#include "term/term.hpp"

namespace burnish {

// What is certain about the value that a variable or an argument has at run time. Each constant
// holds those that it implies, so `&` is what two cases have in common and `|` puts knowledge
// together.
enum class Facts : std::uint16_t {
  none = 0,
  nonvar = 1U << 0U,
  ground = 1U << 1U | nonvar,
  atomic = 1U << 2U | ground,
  atom = 1U << 3U | atomic,  // atom/1 succeeds: not [] in SWI-Prolog
  number = 1U << 4U | atomic,
  integer = 1U << 5U | number,
  real = 1U << 6U | number,
  compound = 1U << 7U | nonvar,
  list = 1U << 8U | nonvar,  // a proper list
  // Unbound now, though perhaps aliased to another variable or constrained by the caller.
  free = 1U << 9U,
  // Unbound, unconstrained, and no other variable is or holds it: binding it cannot fail or be
  // noticed.
  fresh = 1U << 10U | free,
};

constexpr Facts operator|(Facts left, Facts right) {
  return static_cast<Facts>(static_cast<unsigned>(left) | static_cast<unsigned>(right));
}
constexpr Facts operator&(Facts left, Facts right) {
  return static_cast<Facts>(static_cast<unsigned>(left) & static_cast<unsigned>(right));
}
constexpr bool implies(Facts known, Facts wanted) { return (known & wanted) == wanted; }
// The facts that stay true however the value is instantiated later.
constexpr Facts lasting(Facts facts) {
  return static_cast<Facts>(static_cast<unsigned>(facts) & ~static_cast<unsigned>(Facts::fresh));
}

// The facts about each variable of some goal. Without any, a variable stands for any term, and two
// variables may be the same one.
class VariableFacts {
 public:
  virtual ~VariableFacts() = default;
  virtual Facts of(VariableId variable) const = 0;
};

class NoFacts final : public VariableFacts {
 public:
  Facts of(VariableId /*variable*/) const override { return Facts::none; }
};

// The facts about a term that follow from its shape and from those about its variables.
Facts facts_of(Term term, const VariableFacts& variables, bool nil_is_atom);

// Whether no term has all of these facts.
bool is_contradictory(Facts facts);

}  // namespace burnish
