// How the parsers of this folder give up. AssertionTable turns it into a diagnostic with a place.
#pragma once

#include <stdexcept>
#include <string>

#include "term/term.hpp"

namespace burnish {

class Malformed : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// How a message names a term: "`foo/2`", "`foo`", "a variable".
inline std::string mention(Term term) {
  if (term.is_variable()) return "a variable";
  if (term.is_small_integer()) return "`" + std::to_string(term.small_value()) + "`";
  if (term.is_number()) return "a number";
  if (term.is_string()) return "a string";
  if (term.is_cons()) return "a list";
  const std::string arity = term.is_atom() ? "" : "/" + std::to_string(term.arity());
  return "`" + std::string(term.name().text()) + arity + "`";
}

}  // namespace burnish
