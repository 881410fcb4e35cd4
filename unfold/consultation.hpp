// All that the work on one module learns of the program and the libraries. It has no other way to
// them, so a log of the questions asked here tells whether its result still holds after an edit.
#pragma once

#include <atomic>
#include <unordered_map>

#include "backwards/purity.hpp"
#include "program/linked_names.hpp"
#include "unfold/clauses.hpp"
#include "unfold/embedding.hpp"
#include "unfold/library.hpp"
#include "unfold/questions.hpp"

namespace burnish {

class Catalog;

// A goal that has no clauses under the name that it is called by.
struct OutsideCall {
  Atom module;  // that it runs in
  Term goal;    // without its qualifiers
  Resolution resolution;
  bool is_described = false;  // the assertions about its name apply
  Term linked;                // the goal as residual code has it
};

// Ends work whose result is no longer wanted.
struct Abandoned : std::exception {};

class Consultation {
 public:
  // Both pointers may be null. Once `is_abandoned` is set, asking for clauses throws Abandoned.
  explicit Consultation(Catalog& catalog, QuestionLog* log = nullptr,
                        const std::atomic<bool>* is_abandoned = nullptr);

  Store& store;
  const AssertionTable& assertions;
  const Linker linker;
  StaticData static_data;  // of the clauses that it has asked for

  // The clauses to unfold a resolved goal with, or null. Those of clause/2 are the program itself.
  const PreparedPredicate* unfoldable(Term goal);
  // The last item of the program that any of those stands in.
  std::size_t last_item_read() const { return last_item_read_; }

  std::size_t predicates_read() const { return prepared_.size(); }

  bool defines(PredicateKey key) const;
  bool is_declared_meta(PredicateKey key) const;
  bool is_recursive(PredicateKey key) const;
  // Whether the name is left to the system in every module.
  bool is_global(PredicateKey key) const;
  // The module of the project that a linked name belongs to. None for a library's.
  Atom module_of(PredicateKey key) const;
  Atom home() const;
  std::size_t input_size(Atom module) const;
  // Whether the term looks like something to call, in a program that calls such things.
  bool is_closure(Term term);
  // Whether the goal has all the properties of purity that are set in `wanted`.
  bool has_properties(Term goal, const VariableFacts& facts, const Properties& wanted);

  OutsideCall identify(Term goal);
  // The same call as a goal that is unfoldable, if it is of the program's own predicates or reads
  // their clauses. No term if there is none.
  Term enter(const OutsideCall& call);
  Library::Call enter_library(const OutsideCall& call);
  // The goal for the clauses of an entry, whose meta-arguments the system has qualified.
  Term enter_entry(Term goal);

  // The answer of `has_properties`, which is not logged.
  bool answer(const PurityQuestion& question);

 protected:
  Purity& own_purity() { return purity_; }

 private:
  void note(ProgramQuestion::Kind kind, PredicateKey key, Atom module = {}) const {
    if (log_ != nullptr) log_->add({kind, key, module});
  }
  const Predicate* declaration(PredicateKey key) const;
  const PreparedPredicate* prepare(PredicateKey key, bool reflects);
  Term reflected_head(Atom module, Term head);

  Catalog& catalog_;
  QuestionLog* log_;
  const std::atomic<bool>* is_abandoned_;
  Purity purity_;
  std::unordered_map<PredicateKey, const PreparedPredicate*> prepared_;
  std::unordered_map<PredicateKey, const PreparedPredicate*> reflected_;
  std::unordered_map<Term, bool> purity_answers_;
  std::size_t last_item_read_ = 0;
};

}  // namespace burnish
