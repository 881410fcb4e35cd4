// What the work on a module has asked about the program. Given the same answers, it does the same
// again, whatever else has changed.
#pragma once

#include <unordered_set>
#include <vector>

#include "assertions/assertion.hpp"
#include "program/predicate_key.hpp"
#include "term/facts.hpp"

namespace burnish {

struct ProgramQuestion {
  enum class Kind : std::uint8_t {
    clauses,         // to unfold `key` with
    reflection,      // that clause/2 finds for `key`
    declaration,     // whether the program has `key`, how it is declared, and if it may be unfolded
    meaning,         // of `key` in `module`, with its declaration
    global,          // whether `key` is left to the system everywhere
    recursion,       // whether `key` can reach itself
    closure,         // whether the name of `key` looks like something to call
    module,          // whether the project has `module`, and has found its imports
    size,            // of the input that budgets for `module` go by
    library_name,    // what `key` means in the library's module `module`
    library_export,  // `key` from the library `module`, or else from the one that is autoloaded
  };
  static constexpr Kind last_kind = Kind::library_export;

  Kind kind = Kind::clauses;
  PredicateKey key;
  Atom module;
  friend bool operator==(const ProgramQuestion&, const ProgramQuestion&) = default;
};

// Inference has budgets, so the answer also depends on the questions before it.
struct PurityQuestion {
  Term goal;                 // its variables are numbered from 0
  std::vector<Facts> facts;  // by variable
  Properties wanted;
  bool answer = false;
};

class QuestionLog {
 public:
  void add(const ProgramQuestion& question) {
    if (asked_.insert(question).second) questions_.push_back(question);
  }
  // Each once, in order.
  const std::vector<ProgramQuestion>& questions() const { return questions_; }

  std::vector<PurityQuestion> purity;  // in order

 private:
  struct Hash {
    std::size_t operator()(const ProgramQuestion& question) const {
      const std::uint64_t name = question.key.name ? question.key.name.hash() : 0;
      return mix_hash(mix_hash(name + question.key.arity, static_cast<unsigned>(question.kind)),
                      question.module ? question.module.hash() : 0);
    }
  };

  std::vector<ProgramQuestion> questions_;
  std::unordered_set<ProgramQuestion, Hash> asked_;
};

}  // namespace burnish
