// What the modules of a project import from each other, now that some exports may be gone.
#pragma once

#include <vector>

#include "program/loading/load_goal.hpp"
#include "program/loading/system_predicates.hpp"
#include "program/project.hpp"

namespace burnish::writing {

using loading::KeySet;
using loading::LoadGoal;

// The goal of a directive, or no term.
Term goal_of(const Item& item);
bool is_module_header(const Item& item);
// A directive in the place of `model`, and with its names for variables.
Item directive_at(Store& store, const Item& model, Term goal);
Term indicator_of(Store& store, PredicateKey key);
// That of its module, or else of its file.
std::string root_name(const Project& project);

struct Definition {
  PredicateKey key;
  Term module;  // that qualifies the head, or no term
};
Definition defined_by(Term clause);

class Links {
 public:
  Links(Store& store, const Project& project);

  // The import by which a directive loads one of the project's modules, or null.
  const Import* find(std::size_t module, const Item& item, Term specification) const;
  bool loads_own_module(std::size_t module, const Item& item) const;

  bool exports(std::size_t module, PredicateKey key) const {
    return modules_[module].exported.contains(key);
  }
  bool has_exports(std::size_t module) const { return !modules_[module].exported.empty(); }
  // Whether a module has a clause or a declaration for a predicate of its own.
  bool defines(std::size_t module, PredicateKey key) const {
    return modules_[module].defined.contains(key);
  }
  // Whether a predicate can still be imported from a module.
  bool offers(std::size_t module, PredicateKey key) const;
  std::vector<Term> exported_operators(std::size_t module) const;

  // An import list or except(...) without what the module no longer offers. No term stays so.
  Term trimmed_selection(std::size_t module, Term selection) const;
  // A module's items, with export lists that say what it exports now.
  std::vector<Item> items_of(std::size_t module) const;

 private:
  struct Module {
    KeySet exported;
    KeySet listed;      // by the text's own export lists
    KeySet reexported;  // by its directives
    KeySet defined;
    KeySet imported;
  };

  static void survey(const Program& program, Module& module);
  bool drop_lost_reexports(std::size_t module);
  std::shared_ptr<const SyntaxSettings> header_syntax(const Item& header, Term goal) const;
  Term trimmed_exports(std::size_t module, Term goal) const;
  Term trimmed_header(std::size_t module, Term header) const;

  Store& store_;
  const Project& project_;
  std::vector<Module> modules_;
};

}  // namespace burnish::writing
