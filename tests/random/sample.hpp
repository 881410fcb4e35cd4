// A generated program, with all that is needed to test it.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "random/node.hpp"
#include "term/dialect.hpp"

namespace burnish::fuzz {

struct Clause {
  Node head;  // for a clause or a directive that is given as text, an atom of that text
  Node body = goal("true");
  std::string module;  // empty for the root
  std::string neck = ":-";
};

struct Entry {
  std::string text;
  std::vector<Node> queries;
  std::size_t promised_queries = 0;  // the first ones meet the entry; others need --keep-general
};

// What a sample that loads slowly gets on top of a time limit.
constexpr double slow_load_seconds = 3;

struct Sample {
  std::uint64_t seed = 0;
  Dialect dialect = Dialect::swi;
  bool optimise_unify = true;
  bool uses_clpfd = false;
  std::string module;  // the root's, where the queries run
  std::vector<std::string> options;
  std::vector<Entry> entries;
  std::vector<std::vector<Clause>> predicates;
  std::map<std::string, std::string>
      openings;  // by module, the directives that its file starts with
};

enum class Mix : std::uint8_t {
  general,
  moded,  // with more preconditions, tests of modes and types, aliasing and constraints
  pure,   // chains of pure and nearly pure relations
  local,  // tests, inspections and arithmetic that repeat within a clause
  wide,   // with destructive assignment, constraints, lambdas, grammars, rules and bagof/3
  swi,    // modules, libraries, lambdas, rules and grammars
};

// The same arguments give the same sample.
Sample generate_sample(std::uint64_t seed, Dialect dialect, Mix mix);

std::string case_file_text(const Sample& sample);
// The other files of the sample, by name.
std::map<std::string, std::string> module_files(const Sample& sample);

// A seed or a count on a command line. Throws std::runtime_error if it is none.
std::uint64_t natural_number(const std::string& text);

}  // namespace burnish::fuzz
