// Parts of a program that a host has in memory.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "syntax/sentence.hpp"
#include "term/store.hpp"

namespace burnish {

struct GivenText {
  std::string name;
  std::string text;
  // An archive with a term for each line. The text is then only for people to read.
  std::optional<std::string> terms;
};

// All the clauses of a predicate of the root module, in the place of those that its text has.
struct GivenClauses {
  std::string name;
  std::uint32_t arity = 0;
  std::shared_ptr<const GivenText> clauses;  // with terms
};

// `file` holds the text of `given`, which has terms.
std::vector<Sentence> given_sentences(Store& store, const GivenText& given, const SourceFile& file);

}  // namespace burnish
