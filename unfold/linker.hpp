// Makes one program of a project's modules, in which every goal means what it did in its own.
//
//     in module m:   p(X) :- q(X), X > 0, assertz(seen(X)).
//     linked:        'm:p'(X) :- 'm:q'(X), X > 0, m:assertz(seen(X)).
//
// A goal without a qualifier runs in the root's module. Only goals are renamed, never data, so a
// closure finds its predicate when it is called.
#pragma once

#include <algorithm>
#include <functional>

#include "assertions/table.hpp"
#include "program/project.hpp"
#include "program/scopes.hpp"

namespace burnish {

// Takes the items and clauses out of the project's modules.
Program link_project(Store& store, Project& project, const AssertionTable& assertions);

// Replaces each goal within a body's control constructs and qualifiers. `map` also gets the module
// that the goal runs in.
Term map_goals(Store& store, Atom module, Term body, const std::function<Term(Atom, Term)>& map);

// Whether a described goal does the same in whichever module it runs.
bool ignores_its_module(const AssertionTable& assertions, Term goal);
// Whether calls of the predicate have some of their arguments qualified with the caller's module.
bool has_meta_arguments(const Predicate& predicate);
// The arguments that such a predicate's clauses get. Nothing if that depends on a variable.
std::optional<std::vector<Term>> qualified_arguments(Store& store, Atom module, Term goal,
                                                     const Predicate& predicate);

class QuestionLog;

class Linker {
 public:
  Linker(const Program& linked, const Scopes& scopes, const AssertionTable& assertions)
      : program_(linked),
        scopes_(scopes),
        assertions_(assertions),
        lacks_an_import_(scopes.modules().size() > 1 &&
                         std::ranges::any_of(scopes.modules(), &Scopes::Module::lacks_an_import)) {}
  // The same, with what it looks up added to `log`, which may be null.
  Linker(const Linker& model, QuestionLog* log) : Linker(model) { log_ = log; }

  // As in Scopes.
  Resolution resolve(Atom module, PredicateKey key) const;
  bool is_global(PredicateKey key) const;

  // The linked form of one goal, or of a body, that runs in `module`.
  Term link_goal(Atom module, Term goal) const;
  Term link_body(Atom module, Term body) const;
  // The other way: how a linked goal is written in `module`.
  Term written_in(Atom module, Term goal) const;

  // Whether the assertions about the goal's name are about what it means under that resolution.
  bool is_described(const Resolution& resolution, Term goal) const;
  // Whether such a goal can stand in any module of the project.
  bool is_portable(const Resolution& resolution, Term goal) const;
  Term in_module(Atom module, Term goal) const;

 private:
  const Program& program_;
  const Scopes& scopes_;
  const AssertionTable& assertions_;
  bool lacks_an_import_;
  QuestionLog* log_ = nullptr;
};

}  // namespace burnish
