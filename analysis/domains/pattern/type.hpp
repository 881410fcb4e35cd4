// Modes and basic types in one finite lattice: the kinds that a term may be of and, in case it is a
// proper list, the kinds that its elements may be of.
#pragma once

#include <cstdint>

#include "term/facts.hpp"

namespace burnish::pattern {

using Kinds = std::uint16_t;

namespace kind {
inline constexpr Kinds variable = 1U << 0U;
inline constexpr Kinds integer = 1U << 1U;
inline constexpr Kinds real = 1U << 2U;
inline constexpr Kinds rational = 1U << 3U;
inline constexpr Kinds atom = 1U << 4U;  // other than []
inline constexpr Kinds nil = 1U << 5U;
inline constexpr Kinds opaque = 1U << 6U;    // strings, streams and other atomic terms
inline constexpr Kinds list = 1U << 7U;      // proper and not empty
inline constexpr Kinds compound = 1U << 8U;  // comes with `list`, which a partial list may become
inline constexpr Kinds open = 1U << 9U;      // no kind: the lists and compounds may hold variables

inline constexpr Kinds number = integer | real | rational;
inline constexpr Kinds atomic = number | atom | nil | opaque;
inline constexpr Kinds ground = atomic | list | compound;
inline constexpr Kinds nonvar = ground | open;
inline constexpr Kinds any = nonvar | variable;
inline constexpr Kinds any_list = nil | list | open;
inline constexpr Kinds any_compound = list | compound | open;
}  // namespace kind

// Equal sets of terms are equal types. A type without variables stays true under instantiation.
class Type {
 public:
  constexpr Type() = default;  // of no term
  constexpr explicit Type(Kinds kinds, Kinds elements = kind::any)
      : kinds_(kinds), elements_(elements) {
    if ((kinds_ & kind::compound) != 0 || (elements_ & kind::variable) != 0) elements_ = kind::any;
    if ((kinds_ & kind::open) == 0) elements_ &= kind::ground;
    if ((elements_ & kind::list) == 0) elements_ &= kind::atomic;
    if ((elements_ & kind::open) == 0) kinds_ &= kind::ground | kind::variable;
    if ((kinds_ & kind::list) == 0 || elements_ == 0) {
      kinds_ &= kind::atomic | kind::variable;
      elements_ = 0;
    }
  }

  // Takes time in proportion to the length of a list. Variables may stand for anything.
  static Type of(Term term);
  static Type of(Facts facts, bool nil_is_atom);
  static Type of_cons(Type head, Type tail);
  Facts facts(bool nil_is_atom) const;

  friend bool operator==(Type, Type) = default;
  friend Type operator|(Type left, Type right) {
    return Type(left.kinds_ | right.kinds_, left.elements_ | right.elements_);
  }
  friend Type operator&(Type left, Type right) {
    return Type(left.kinds_ & right.kinds_, left.elements_ & right.elements_);
  }

  Kinds kinds() const { return kinds_; }
  Type element() const { return Type(elements_); }
  std::uint32_t hash() const { return std::uint32_t{kinds_} << 16U | elements_; }

  bool may_be(Kinds kinds) const { return (kinds_ & kinds) != 0; }
  bool is(Kinds kinds) const { return (kinds_ | kinds) == kinds; }
  bool is_empty() const { return kinds_ == 0; }
  bool is_free() const { return kinds_ == kind::variable; }
  bool is_ground() const { return is(kind::ground); }

  Type instantiated() const { return may_be(kind::variable) ? Type(kind::any) : *this; }
  Type or_nil() const { return Type(kinds_ | kind::nil, elements_); }

 private:
  Kinds kinds_ = 0;
  Kinds elements_ = 0;
};

}  // namespace burnish::pattern
