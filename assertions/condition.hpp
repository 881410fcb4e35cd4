// What assertions say about terms: the conditions on a call, and the properties of a success.
#pragma once

#include <cstdint>
#include <vector>

#include "term/term.hpp"

namespace burnish {

// Who wrote an assertion. The user's types hide the built-in ones from the user's assertions only.
enum class Author : std::uint8_t { builtin, user };

// A property of one term, by name: a mode such as `var`, a basic type or a regular type.
// TypeTable knows what it means.
struct Type {
  Atom name;
  Author author = Author::builtin;
  std::uint8_t list_depth = 0;  // 1 for a list of `name`, 2 for a list of such lists, and so on
};

// Its terms are over the variables of the head that it belongs to. Unless a kind says otherwise,
// `subject` and `other` are variables.
struct Condition {
  enum class Kind : std::uint8_t {
    all,          // of `parts`; `true` if there are none
    any,          // of `parts`; `fail` if there are none
    typed,        // `subject` has `type`
    independent,  // `subject` and `other` share no variable
    identical,    // `subject` == `other`, which may be a ground term
    // Each variable of `subject` occurs in `other`, which may be any term. This stays true under
    // later bindings, so it is a groundness dependency.
    covered,
  };

  Kind kind = Kind::all;
  Term subject;
  Term other;
  Type type;
  std::vector<Condition> parts;
};

// Calls `visit` with each type that a condition names.
template <class Visit>
void for_each_type(const Condition& condition, const Visit& visit) {
  if (condition.kind == Condition::Kind::typed) visit(condition.type);
  for (const Condition& part : condition.parts) for_each_type(part, visit);
}

}  // namespace burnish
