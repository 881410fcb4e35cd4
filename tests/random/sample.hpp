// A generated program, with all that is needed to test it.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "random/node.hpp"
#include "term/dialect.hpp"

namespace burnish::fuzz {

struct Clause {
  Node head;  // for a clause or a directive that is given as text, an atom of that text
  Node body = goal("true");
};

struct Entry {
  std::string text;
  std::vector<Node> queries;
};

struct Sample {
  std::uint64_t seed = 0;
  Dialect dialect = Dialect::swi;
  bool optimise_unify = true;
  std::vector<std::string> options;
  std::vector<Entry> entries;
  std::vector<std::vector<Clause>> predicates;
};

// The same seed and dialect give the same sample.
Sample generate_sample(std::uint64_t seed, Dialect dialect);

std::string case_file_text(const Sample& sample);

}  // namespace burnish::fuzz
