// What is known of a linked program and of the libraries, for the work on all modules. Any thread
// may ask, and no answer depends on what was asked before.
#pragma once

#include <memory>
#include <mutex>
#include <optional>
#include <unordered_map>

#include "analysis/program_source.hpp"
#include "program/call_graph.hpp"
#include "term/archive.hpp"
#include "unfold/clauses.hpp"
#include "unfold/library.hpp"
#include "unfold/questions.hpp"
#include "unfold/restrictions.hpp"

namespace burnish {

class Catalog {
 public:
  Catalog(Store& terms, const Program& input, const AssertionTable& table,
          const Restrictions& limits, std::vector<std::string> library_paths);

 private:
  const std::shared_ptr<const Scopes> own_scopes_;

 public:
  Store& store;
  const Program& program;
  const AssertionTable& assertions;
  const Restrictions& restrictions;
  const Scopes& scopes;
  const Linker linker;
  const CallGraph call_graph;
  Library library;

  // What calls of a name are unfolded with.
  class Clauses {
   public:
    bool exist() const { return predicate_ != nullptr; }
    // They must exist.
    const PreparedPredicate& prepared();
    // Null unless they are the program's own. Their ground terms then count as static data.
    const Predicate* declared() const { return declared_; }
    // The item of the last one in the linked program, or 0.
    std::size_t last_item() const;
    // Of all that `prepared` and `declared` have, except for places.
    Digest digest();

   private:
    friend class Catalog;
    Store* store_ = nullptr;
    const Program* source_ = nullptr;
    const Predicate* predicate_ = nullptr;
    const Predicate* declared_ = nullptr;
    std::optional<Predicate> made_;
    std::mutex lock_;
    std::unique_ptr<const PreparedPredicate> prepared_;
    std::optional<Digest> digest_;
  };
  // With `reflects`, the clauses of clause/2 for that predicate.
  Clauses& clauses(PredicateKey key, bool reflects);

  // Whether the name is that of a predicate, in a program that calls closures.
  bool names_closure(Atom name);
  // Whether a call of the program's predicate means exactly its clauses.
  bool is_fixed(PredicateKey key);
  // Nodes of the code that the entries of a module may be expected to run through.
  std::size_t input_size(Atom module) const;

  // The answers that every module takes for granted, and the answer to one question.
  void write_common_answers(ArchiveWriter& out) const;
  void write_answer(const ProgramQuestion& question, ArchiveWriter& out);

 private:
  void find_clauses(PredicateKey key, Clauses& found);
  void find_reflection(PredicateKey key, Clauses& found);
  void write_declaration(PredicateKey key, ArchiveWriter& out) const;
  void write_library_export(const ProgramQuestion& question, ArchiveWriter& out);

  std::mutex clauses_lock_;
  std::unordered_map<PredicateKey, Clauses> clauses_;
  std::unordered_map<PredicateKey, Clauses> reflections_;
  std::once_flag has_closure_names_;
  std::unordered_set<Atom> closure_names_;
  std::mutex source_lock_;
  ProgramSource source_;
};

}  // namespace burnish
