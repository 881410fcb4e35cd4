#include "analysis/domains/pattern/type.hpp"

#include <array>

namespace burnish::pattern {
namespace {

// The elements of a list may all be tails of one other list, so those are not followed far.
constexpr std::size_t max_inner_length = 16;

Kinds kinds_of_compound(Term term) {
  Term tail = term;
  for (std::size_t i = 0; i < max_inner_length && tail.is_cons(); ++i) tail = tail.arg(1);
  const Kinds shape = tail == atoms::nil ? kind::list : kind::list | kind::compound;
  return term.is_ground() ? shape : shape | kind::open;
}

Kinds kinds_of(Term term) {
  switch (term.kind()) {
    case TermKind::variable:
      return kind::any;
    case TermKind::integer:
      return kind::integer;
    case TermKind::rational:
      return kind::rational;
    case TermKind::real:
      return kind::real;
    case TermKind::atom:
      return term == atoms::nil ? kind::nil : kind::atom;
    case TermKind::string:
      return kind::opaque;
    case TermKind::compound:
      break;
  }
  return kinds_of_compound(term);
}

struct Meaning {
  Facts facts;
  Kinds kinds;
};

constexpr std::array<Meaning, 10> meanings(bool nil_is_atom) {
  return {{{Facts::nonvar, kind::nonvar},
           {Facts::ground, kind::ground},
           {Facts::atomic, kind::atomic},
           {Facts::atom, nil_is_atom ? Kinds{kind::atom | kind::nil} : kind::atom},
           {Facts::number, kind::number},
           {Facts::integer, kind::integer},
           {Facts::real, kind::real},
           {Facts::compound, kind::any_compound},
           {Facts::list, kind::any_list},
           {Facts::free, kind::variable}}};
}

}  // namespace

Type Type::of(Term term) {
  if (!term.is_cons()) return Type(kinds_of(term));
  const Kinds openness = term.is_ground() ? 0 : kind::open;
  Kinds elements = 0;
  for (; term.is_cons(); term = term.arg(1)) elements |= kinds_of(term.arg(0));
  return Type(kind::list | openness | (term == atoms::nil ? 0 : kind::compound), elements);
}

Type Type::of(Facts facts, bool nil_is_atom) {
  Kinds kinds = kind::any;
  for (const Meaning& meaning : meanings(nil_is_atom)) {
    if (implies(facts, meaning.facts)) kinds &= meaning.kinds;
  }
  return Type(kinds);
}

Type Type::of_cons(Type head, Type tail) {
  const Kinds openness = head.is_ground() && tail.is_ground() ? 0 : kind::open;
  if (!tail.is(kind::any_list)) return Type(kind::list | kind::compound | openness);
  return Type(kind::list | openness, head.kinds_ | tail.elements_);
}

Facts Type::facts(bool nil_is_atom) const {
  Facts known = Facts::none;
  for (const Meaning& meaning : meanings(nil_is_atom)) {
    if (is(meaning.kinds)) known = known | meaning.facts;
  }
  return known;
}

}  // namespace burnish::pattern
