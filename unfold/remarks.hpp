// What specialization left general, as values. `explain` puts them into words.
#pragma once

#include <string>
#include <unordered_set>
#include <vector>

#include "program/predicate_key.hpp"
#include "term/diagnostic.hpp"
#include "term/store.hpp"

namespace burnish {

struct Remark {
  enum class Kind : std::uint8_t {
    kept_program,
    kept_module,  // `goal` is its name
    kept_predicate,
    unknown_goal,       // `goal` calls or inspects what is known only at run time
    unknown_predicate,  // nothing defines or describes what `goal` calls
    library_call,       // `goal` has a known closure, and was not unfolded
    lambda_copy,
    loop,    // `earlier` led to `goal`, and `general` stands for both
    unpaid,  // unfolding `goal` would have made too much code for its gain
    step_budget,
    size_budget,
  };
  Kind kind = Kind::kept_program;
  // Each of these has variables of its own, and may be no term.
  Term goal;
  Term earlier;
  Term general;  // the goal whose version is called instead
  PredicateKey predicate;
  Span span;  // with none, the place of `predicate`
  std::string reason;
};

// The remarks of one run of the specializer. Most are about code that is taken back later.
class RemarkLog {
 public:
  explicit RemarkLog(Store& store) : store_(store) {}

  // It counts if the residual program uses a version of `witness`.
  void add(Remark remark, Term witness);
  // `used` are the goals of those versions.
  std::vector<Remark> about(const std::unordered_set<Term>& used) const;

 private:
  Store& store_;
  std::vector<std::pair<Remark, Term>> remarks_;
  std::unordered_set<std::pair<Term, Term>, TermPairHash> seen_;
};

}  // namespace burnish
