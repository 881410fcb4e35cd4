// What each name means in each module of a project.
#pragma once

#include <span>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "program/program.hpp"

namespace burnish {

struct Resolution {
  enum class Kind : std::uint8_t {
    own,      // a predicate of the project; `key` is its linked one
    library,  // imported from `library`, which calls it `key`
    system,   // a builtin, or what the system loads when it is called, if anything
    unknown,
  };
  Kind kind = Kind::unknown;
  PredicateKey key;
  Atom library;  // such as dcg/basics
};

// Whether SWI-Prolog is known to find the library's predicates without an import.
bool is_autoloaded(std::string_view library);
// Such as "dcg/basics". Empty if the import is of no library.
std::string library_name(const Import& import);

class Scopes {
 public:
  struct Module {
    Atom name;
    // Where its items stand in the linked program: after those of the modules that it loads.
    std::size_t first_item = 0;
    std::size_t end_item = 0;
    std::vector<PredicateKey> exports;
    std::string irregularity;  // as in Program
    Span irregularity_span;
    bool lacks_an_import = false;
    std::unordered_map<PredicateKey, Resolution> names;
    std::vector<PredicateKey> contested;  // imported predicates that may hide one of its own
  };

  // The root comes first. The names of its predicates stay as they are.
  Scopes(Store& store, std::span<const Program* const> programs);

  Store& store() const { return store_; }
  Atom home() const { return modules_.front().name; }
  const std::vector<Module>& modules() const { return modules_; }  // in the project's order
  const std::vector<std::size_t>& load_order() const { return load_order_; }
  const Module* find(Atom module) const;
  const Module& module_at(std::size_t item) const;
  // The module that defines a predicate of the linked program.
  Atom module_of(PredicateKey linked_key) const;
  bool is_in_irregular_module(PredicateKey linked_key) const {
    return !find(module_of(linked_key))->irregularity.empty();
  }
  PredicateKey linked(Atom module, PredicateKey key) const;

  Resolution resolve(Atom module, PredicateKey key) const;
  // Whether the name is left to the system in every module.
  bool is_global(PredicateKey key) const { return !taken_.contains(key) && !may_appear(key); }
  bool is_multifile(PredicateKey key) const { return multifile_.contains(key); }
  // Whether a goal may give the name a meaning in a module that does not define it.
  bool may_appear(PredicateKey key) const { return has_open_imports_ || appearing_.contains(key); }
  bool redefines_builtins() const { return redefines_builtins_; }
  bool may_autoload() const { return may_autoload_; }

 private:
  void place_items(std::span<const Program* const> programs);
  void add_import(std::span<const Program* const> programs, std::size_t index,
                  const Import& import);
  void note_appearances(const Program& program, Term sentence);
  Resolution follow(std::span<const Program* const> programs, const Import& import,
                    std::size_t position) const;

  Store& store_;
  Atom user_;
  std::vector<Module> modules_;
  std::vector<std::size_t> load_order_;
  std::unordered_map<Atom, std::size_t> by_name_;
  std::unordered_set<PredicateKey> taken_;
  std::unordered_set<PredicateKey> multifile_;
  std::unordered_set<PredicateKey> appearing_;
  bool has_open_imports_ = false;
  bool redefines_builtins_ = false;
  bool may_autoload_ = true;
};

}  // namespace burnish
