// The common libraries of SWI-Prolog, read from the installed system's own source when a call of
// one has something known. Their predicates get linked names, so they clash with nothing.
#pragma once

#include <deque>
#include <mutex>
#include <unordered_map>

#include "unfold/linker.hpp"

namespace burnish {

// Any thread may use it.
class Library {
 public:
  Library(const Scopes& scopes, const Linker& linker, std::vector<std::string> folders);

  struct Call {
    Term goal;  // none if the library's source is not at hand, or can do nothing with the goal
    bool has_closure = false;
  };
  // For a resolved goal that `module` calls, and that means `resolution` there.
  Call enter(Atom module, const Resolution& resolution, Term goal);

  // `enter` does nothing with any other goal.
  static bool knows_something(Term goal);

  // All that `enter` needs of the libraries.
  struct Export {
    Atom module;  // none without a predicate
    const Predicate* predicate = nullptr;
    bool is_self_contained = false;  // only of one that takes closures
  };
  Export find_export(const Resolution& resolution);

  struct Definition {
    const Program* source;
    Predicate predicate;  // linked
  };
  // For a name that `enter` gave, or that stands in a definition. Null for any other.
  const Definition* find(PredicateKey linked_key);

  // What a name means in one of the libraries' modules. Nothing for any other module.
  std::optional<Resolution> resolve(Atom module, PredicateKey key);

 private:
  struct Source {
    Atom library;
    Atom module;
    const SourceFile* file = nullptr;
    bool was_sought = false;
    std::optional<Program> program;
  };

  Source* source_of_module(Atom module);
  Source* exporter(const Resolution& resolution);
  const SourceFile* file_of(Source& source);
  const Program* program_of(Source& source);
  Term link_goal(Source& source, Term goal);
  bool is_self_contained(PredicateKey linked_key);

  Store& store_;
  const Scopes& scopes_;
  const Linker& linker_;
  LoadOptions options_;
  std::recursive_mutex lock_;  // for all below, but for the names of the sources
  Sources files_;
  std::deque<Source> sources_;
  std::unordered_map<PredicateKey, Source*> autoloaded_from_;
  std::unordered_map<PredicateKey, Definition> definitions_;
  std::unordered_map<PredicateKey, bool> is_self_contained_;
};

}  // namespace burnish
