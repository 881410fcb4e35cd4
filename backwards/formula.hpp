// Statements about terms, written as terms so that the engine renames and caches them. Besides
// `true` and `fail` there are:
//
//     ','(F, ...)   ;(F, ...)   \+ F
//     A = B                          the two are identical
//     :(T, Name, Author, Depth)      T has that Type
#pragma once

#include <algorithm>
#include <vector>

#include "assertions/condition.hpp"
#include "term/traverse.hpp"

namespace burnish::formula {

inline Term join(Store& store, Atom connective, Term unit, Term zero, std::vector<Term> parts) {
  std::erase(parts, unit);
  if (std::ranges::find(parts, zero) != parts.end()) return zero;
  if (parts.empty()) return unit;
  return parts.size() == 1 ? parts.front() : store.compound(connective, parts);
}
inline Term all(Store& store, std::vector<Term> parts) {
  return join(store, atoms::comma, atoms::truth, atoms::fail, std::move(parts));
}
inline Term any(Store& store, std::vector<Term> parts) {
  return join(store, atoms::semicolon, atoms::fail, atoms::truth, std::move(parts));
}
inline Term negation(Store& store, Term part) {
  if (part == atoms::truth) return atoms::fail;
  return part == atoms::fail ? Term(atoms::truth) : store.compound(atoms::negation, {part});
}

inline Term typed(Store& store, Term subject, Type type) {
  return store.compound(atoms::colon,
                        {subject, type.name, Term::small_integer(static_cast<int>(type.author)),
                         Term::small_integer(type.list_depth)});
}
// For a basic type.
inline Term typed(Store& store, Term subject, std::string_view name) {
  return typed(store, subject, Type{store.atom(name)});
}
inline Term ground(Store& store, Term subject) {
  return subject.is_ground() ? Term(atoms::truth) : typed(store, subject, "ground");
}

inline bool is_typed(Term statement) { return statement.is(atoms::colon, 4); }
inline Type type_of(Term statement) {
  return {statement.arg(1).name(), static_cast<Author>(statement.arg(2).small_value()),
          static_cast<std::uint8_t>(statement.arg(3).small_value())};
}

}  // namespace burnish::formula
