// A term is one word: a variable, a small integer, an atom, or a pointer to an immutable node in a
// Store. Nodes are shared, so terms of one store are identical exactly when their words are equal,
// and a term is a graph whose tree may be exponentially larger. A term lives as long as its store.
//
// A variable is only a number. What it is bound to, or called, is kept beside the term.
#pragma once

#include <cassert>
#include <cstdint>
#include <span>
#include <string_view>

#include "term/atom.hpp"

namespace burnish {

using VariableId = std::uint32_t;

enum class TermKind : std::uint8_t { variable, integer, rational, real, atom, string, compound };

class Term;

// The header of a stored term. A compound's arguments follow it in memory.
struct TermNode {
  union {
    const AtomData* text;  // a compound's name or a string's content
    const void* exact;     // a large integer or a rational, as mpq_class
    double real;
  };
  std::uint32_t hash;
  std::uint32_t size;
  VariableId variable_limit;
  std::uint32_t arity : 29;
  TermKind kind : 3;
};

class Term {
 public:
  static constexpr std::int64_t max_small = (std::int64_t{1} << 61) - 1;
  static constexpr std::int64_t min_small = -max_small - 1;
  static constexpr std::uint32_t max_size = 0x7FFFFFFF;

  constexpr Term() = default;  // no term
  Term(Atom atom)              // NOLINT(google-explicit-constructor): an atom is a term
      : bits_(reinterpret_cast<std::uintptr_t>(atom.data()) | atom_tag) {}
  explicit Term(const TermNode* stored) : bits_(reinterpret_cast<std::uintptr_t>(stored)) {}
  static Term variable(VariableId id) { return tagged(id, variable_tag); }
  static Term small_integer(std::int64_t value) {
    assert(value >= min_small && value <= max_small);
    return tagged(static_cast<std::uintptr_t>(value), integer_tag);
  }

  explicit operator bool() const { return bits_ != 0; }
  friend bool operator==(Term, Term) = default;

  TermKind kind() const {
    if (tag() == node_tag) return node().kind;
    if (tag() == atom_tag) return TermKind::atom;
    return tag() == variable_tag ? TermKind::variable : TermKind::integer;
  }
  bool is_variable() const { return tag() == variable_tag; }
  bool is_atom() const { return tag() == atom_tag; }  // includes atoms::nil
  bool is_small_integer() const { return tag() == integer_tag; }
  bool is_integer() const { return kind() == TermKind::integer; }
  bool is_real() const { return kind() == TermKind::real; }
  bool is_number() const { return is_integer() || is_real() || kind() == TermKind::rational; }
  bool is_string() const { return kind() == TermKind::string; }
  bool is_compound() const { return tag() == node_tag && node().kind == TermKind::compound; }
  bool is_atomic() const { return !is_variable() && !is_compound(); }
  bool is_callable() const { return is_atom() || is_compound(); }
  bool is_cons() const { return is(atoms::cons, 2); }
  bool is_ground() const { return variable_limit() == 0; }

  // With a count of 0 these ask for the atom, not for SWI-Prolog's `name()`.
  bool is(Atom functor, std::size_t count) const {
    if (count == 0) return *this == Term(functor);
    return is_compound() && node().arity == count && node().text == functor.data();
  }
  bool is(std::string_view functor, std::size_t count) const {
    return (count == 0 ? is_atom() : arity() == count) && name().text() == functor;
  }

  VariableId variable_id() const { return static_cast<VariableId>(bits_ >> tag_bits); }
  std::int64_t small_value() const { return static_cast<std::int64_t>(bits_) >> tag_bits; }
  double real_value() const { return node().real; }
  std::string_view string_value() const { return node().text->text; }

  // Of an atom or a compound.
  Atom name() const { return Atom(is_atom() ? pointer<AtomData>() : node().text); }
  // 0 and empty for anything but a compound. Arguments count from 0.
  std::uint32_t arity() const { return tag() == node_tag ? node().arity : 0; }
  std::span<const Term> args() const {
    if (tag() != node_tag) return {};
    return {reinterpret_cast<const Term*>(&node() + 1), node().arity};
  }
  Term arg(std::size_t index) const { return args()[index]; }

  // Nodes of the term as a tree, at most max_size. Constant time.
  std::uint32_t size() const { return tag() == node_tag ? node().size : 1; }
  // One more than the highest variable in the term, or 0. Constant time.
  VariableId variable_limit() const {
    if (tag() == node_tag) return node().variable_limit;
    return is_variable() ? variable_id() + 1 : 0;
  }
  std::uint64_t hash() const {
    if (tag() == node_tag) return node().hash;
    return is_atom() ? name().hash() : mix_hash(0, bits_);
  }

  const TermNode& node() const { return *pointer<TermNode>(); }

 private:
  static constexpr unsigned tag_bits = 2;
  static constexpr std::uintptr_t node_tag = 0, atom_tag = 1, variable_tag = 2, integer_tag = 3;
  static constexpr std::uintptr_t tag_mask = 3;

  static Term tagged(std::uintptr_t value, std::uintptr_t tag) {
    Term term;
    term.bits_ = (value << tag_bits) | tag;
    return term;
  }
  std::uintptr_t tag() const { return bits_ & tag_mask; }
  template <class Data>
  const Data* pointer() const {
    return reinterpret_cast<const Data*>(bits_ & ~tag_mask);  // NOLINT(performance-no-int-to-ptr)
  }

  std::uintptr_t bits_ = 0;
};

// Whether two compounds have the same name and arity.
inline bool same_functor(Term left, Term right) {
  return left.is_compound() && right.is_compound() && left.arity() == right.arity() &&
         left.name() == right.name();
}

struct TermPairHash {
  std::size_t operator()(std::pair<Term, Term> pair) const noexcept {
    return mix_hash(mix_hash(1, pair.first.hash()), pair.second.hash());
  }
};

}  // namespace burnish

template <>
struct std::hash<burnish::Term> {
  std::size_t operator()(burnish::Term term) const noexcept { return term.hash(); }
};
