// Modules that a merged text holds as text, and loads as the system loads a file. The texts stand
// side by side in a module of their own, so that none is quoted twice.
#pragma once

#include <vector>

#include "program/project.hpp"

namespace burnish::writing {

class Embedding {
 public:
  Embedding(Store& store, const Project& project);

  void add(const Program& module, std::vector<Item> items);
  // A goal that loads a module if it is embedded and not yet loaded, and imports from it. A
  // variable for `into` stands for the module that is loading.
  Term load_goal(Atom module, Term into, Term selection, bool is_reexport);
  // What must come before those goals, in a text that goes on in `module`.
  std::vector<Item> prelude(Atom module) const;

 private:
  Store& store_;
  Atom holder_;
  std::vector<Term> texts_;
  bool is_used_ = false;
};

Term source_module_switch(Store& store, Atom module);

}  // namespace burnish::writing
