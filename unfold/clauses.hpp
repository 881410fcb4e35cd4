// The program's clauses in the form that unfolding takes them in, prepared on first use.
#pragma once

#include <memory>
#include <mutex>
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
  std::vector<Atom> names;          // one for each variable
  std::uint64_t mark = 0;           // stands for the clause in traces
  std::optional<std::size_t> item;  // in the linked program, unless it is a library's
};

using Candidates = SmallVector<const PreparedClause*, 8>;

// How deep into a goal the target's clause indexing may look.
inline constexpr int max_index_depth = 7;

// Gives the numbers of some clauses in order, from two lists that each close with `end`.
struct ClauseCursor {
  static constexpr std::uint32_t end = UINT32_MAX;
  const std::uint32_t* keyed = &end;
  const std::uint32_t* open = &end;

  std::uint32_t next() {
    if (*keyed < *open) return *keyed++;
    return *open == end ? end : *open++;
  }
};

class PreparedPredicate {
 public:
  PreparedPredicate(Store& store, const Program& program, const Predicate& predicate);

  // The clauses, in order, whose heads do not plainly clash with a resolved goal.
  Candidates candidates(Term goal) const;
  // At least those clauses. `symbol_at` gives for an argument a term with its functor, or no term.
  template <class SymbolAt>
  ClauseCursor clauses_for(const SymbolAt& symbol_at) const {
    Selection best{{.open = all_.data()}, clauses_.size()};
    for (std::size_t i = 0; i < indexes_.size() && best.count >= smallest_indexed; ++i) {
      const Term symbol = symbol_at(i);
      const Selection found = symbol ? select(i, symbol) : best;
      if (found.count < best.count) best = found;
    }
    return best.cursor;
  }
  const PreparedClause& clause(std::size_t number) const { return clauses_[number]; }
  bool has_only_facts() const { return has_only_facts_; }
  std::size_t size() const { return clauses_.size(); }
  std::size_t code_size() const { return code_size_; }
  // The item of its last clause in the linked program, or 0 if it is a library's.
  std::size_t last_item() const { return last_item_; }

 private:
  static constexpr std::size_t smallest_indexed = 8;
  // Of one argument. It is made when a goal first has a symbol there.
  struct Index {
    std::once_flag is_made;
    std::unordered_map<std::uint64_t, std::vector<std::uint32_t>> keyed;
    std::vector<std::uint32_t> open;
  };
  struct Selection {
    ClauseCursor cursor;
    std::size_t count;
  };

  Selection select(std::size_t argument, Term symbol) const;

  std::vector<PreparedClause> clauses_;
  bool has_only_facts_ = true;
  std::size_t code_size_ = 0;
  std::size_t last_item_ = 0;
  std::vector<std::uint32_t> all_;
  mutable std::vector<Index> indexes_;
};

// The variable of a resolved goal on which the target's clause indexing may tell these clauses
// apart. Without one, every answer but the last leaves a choice point, as a disjunction does.
Term indexed_variable(Term goal, const Candidates& clauses, const VariableFacts& facts);

}  // namespace burnish
