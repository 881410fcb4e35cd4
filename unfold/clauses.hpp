// The program's clauses in the form that unfolding takes them in, prepared on first use.
#pragma once

#include <memory>
#include <unordered_map>
#include <vector>

#include "program/program.hpp"
#include "term/facts.hpp"
#include "term/traverse.hpp"

namespace burnish {

// A body, split at its first cut. Variable goals are wrapped in call/1, so no binding changes its
// shape.
struct Body {
  std::vector<Term> guard;
  bool commits = false;  // a cut stands between `guard` and `rest`; else `guard` is empty
  std::vector<Term> rest;
  bool has_inner_cut = false;  // `rest` has a cut that must be emitted, as in `( a, ! ; b )`
};
Body split_body(Store& store, Term term);

struct PreparedClause {
  Term head;
  Term indexed_head;  // with the leading unifications that SWI-Prolog also indexes on
  Body body;
  std::vector<Atom> names;  // one for each variable
  std::uint64_t mark = 0;   // stands for the clause in traces
};

using Candidates = SmallVector<const PreparedClause*, 8>;

class PreparedPredicate {
 public:
  PreparedPredicate(Store& store, const Program& program, const Predicate& predicate);

  // The clauses, in order, whose heads do not plainly clash with a resolved goal.
  Candidates candidates(Term goal) const;
  bool has_only_facts() const { return has_only_facts_; }
  std::size_t size() const { return clauses_.size(); }
  std::size_t code_size() const { return code_size_; }
  // The item of its last clause in the linked program, or 0 if it is a library's.
  std::size_t last_item() const { return last_item_; }

 private:
  std::vector<PreparedClause> clauses_;
  bool has_only_facts_ = true;
  std::size_t code_size_ = 0;
  std::size_t last_item_ = 0;
  std::unordered_map<std::uint64_t, std::vector<std::uint32_t>> by_first_argument_;
  std::vector<std::uint32_t> for_any_first_argument_;
};

// The variable of a resolved goal on which the target's clause indexing may tell these clauses
// apart. Without one, every answer but the last leaves a choice point, as a disjunction does.
Term indexed_variable(Term goal, const Candidates& clauses, const VariableFacts& facts);

}  // namespace burnish
