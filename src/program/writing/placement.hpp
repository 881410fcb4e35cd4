// How a module can stand in a merged text.
#pragma once

#include <unordered_set>

#include "program/writing/links.hpp"

namespace burnish::writing {

// Where an item stands in its text.
struct Nesting {
  int conditions = 0;  // the open `:- if`s
  bool is_in_tests = false;

  void pass(const Item& item);
};

// The goal of `initialization(Goal)`, which runs once its file is loaded, or no term.
Term goal_after_load(Term directive);

// Whether a module loads in the same way without a file of its own.
bool fits_in_section(Store& store, const Program& program);

// Whether a module's text does nothing but load the project's other modules.
bool is_hollow(const Project& project, const Links& links, std::size_t module);

// The atoms that stand before a colon anywhere in the project. If a variable does, all its modules.
std::unordered_set<Atom> qualifiers_in(const Project& project);

}  // namespace burnish::writing
