// What loading a library or a module file makes visible, read from its text.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "program/loading/files.hpp"
#include "program/loading/load_goal.hpp"
#include "program/predicate_key.hpp"
#include "syntax/settings.hpp"

namespace burnish::loading {

class SearchPaths;

struct Interface {
  std::vector<PredicateKey> predicates;
  std::vector<Term> operators;      // as op(Priority, Type, Name), one name each
  std::vector<Term> global;         // operators that it defines for `user`, whatever is imported
  bool is_module = false;           // and not a plain file
  bool rewrites_sentences = false;  // of the files that are loaded after it
  std::vector<PredicateKey> uncertain;  // exports that depend on an undecided `:- if`
};

// The interface that the second argument of module/2 declares.
Interface interface_of_exports(Store& store, Term exports);
// What is left of an interface under an import list, `except(List)`, or no term for all.
Interface select_imports(const Interface& interface, Term selection);

class ModuleReader {
 public:
  // Without `paths`, `library` is the only alias.
  ModuleReader(Store& store, std::span<const std::string> library_paths,
               const SearchPaths* paths = nullptr)
      : store_(store), library_paths_(library_paths), paths_(paths) {}

  // For a library that is not installed, gives what is commonly known of it.
  const Interface& interface_of(const Lookup& lookup);
  bool declares_module(const SourceFile& file);

 private:
  void read(const Lookup& lookup, Interface& interface);
  void follow_load(Term goal, const SourceFile& file, SyntaxSettings& syntax, bool is_library,
                   Interface& interface);

  Store& store_;
  std::span<const std::string> library_paths_;
  const SearchPaths* paths_;
  std::map<std::string, Interface> known_;
};

}  // namespace burnish::loading
