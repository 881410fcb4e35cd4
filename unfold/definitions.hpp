// What unfolding may know of the predicates of a linked program and of the libraries. It does not
// depend on the entries, so all specializers of one program share it.
#pragma once

#include <memory>
#include <unordered_map>

#include "backwards/purity.hpp"
#include "program/call_graph.hpp"
#include "program/linked_names.hpp"
#include "unfold/clauses.hpp"
#include "unfold/embedding.hpp"
#include "unfold/library.hpp"
#include "unfold/restrictions.hpp"

namespace burnish {

// A goal that has no clauses under the name that it is called by.
struct OutsideCall {
  Atom module;  // that it runs in
  Term goal;    // without its qualifiers
  Resolution resolution;
  bool is_described = false;  // the assertions about its name apply
  Term linked;                // the goal as residual code has it
};

class Definitions {
 public:
  Definitions(Store& terms, const Program& input, const AssertionTable& table,
              const Restrictions& limits, std::vector<std::string> library_paths);

 private:
  const std::shared_ptr<const Scopes> own_scopes_;

 public:
  Store& store;
  const Program& program;
  const AssertionTable& assertions;
  const Scopes& scopes;
  const Linker linker;
  const CallGraph call_graph;
  Purity purity;
  Library library;
  StaticData static_data;  // of the clauses that have been prepared

  // The clauses to unfold a resolved goal with, or null. Those of clause/2 are the program itself.
  const PreparedPredicate* unfoldable(Term goal);

  // Whether the term looks like something to call, in a program that calls such things.
  bool is_closure(Term term);

  OutsideCall identify(Term goal);
  // The same call as a goal that is unfoldable, if it is of the program's own predicates or reads
  // their clauses. No term if there is none.
  Term enter(const OutsideCall& call);
  // The goal for the clauses of an entry, whose meta-arguments the system has qualified.
  Term enter_entry(Term goal);

 private:
  std::unique_ptr<PreparedPredicate> prepare(PredicateKey key);
  Term reflected_head(Atom module, Term head);

  const Restrictions& restrictions_;
  std::optional<std::unordered_set<Atom>> closure_names_;
  std::unordered_map<PredicateKey, std::unique_ptr<PreparedPredicate>> prepared_;
  std::unordered_map<PredicateKey, std::unique_ptr<PreparedPredicate>> reflected_;
};

}  // namespace burnish
