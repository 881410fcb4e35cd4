// Homeomorphic embedding: a goal is embedded in a later one if it can be had by striking parts out
// of it. Every infinite sequence over a finite alphabet has such a pair, so it is a sign of a loop.
//
// Numbers, strings and atoms made during specialization are an infinite alphabet. They count as one
// symbol, and the result says whether that was needed: a counter and a program counter both differ
// in nothing else, and only what happens between the goals can tell them apart.
//
// The ground terms that stand in the program, and their parts, are finitely many. Each counts as a
// symbol of its own, so a jump back in an interpreted program is no sign of growth.
#pragma once

#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "term/store.hpp"

namespace burnish {

enum class Embedded : std::uint8_t { no, but_for_constants, yes };

using StaticData = std::unordered_set<Term>;
// Adds the ground compounds within a term.
void add_static_data(StaticData& data, Term term);

class Embedding {
 public:
  // `of_program` must outlive it.
  explicit Embedding(const StaticData* of_program = nullptr) : of_program_(of_program) {}

  // Counts what is ground in the goal as static data too, a bounded number of times.
  void note_static_data(Term goal);
  bool is_static(Term term) const;
  // Both are calls of one predicate, and are compared argument by argument.
  Embedded compare(Term earlier, Term later);

  void note_made_atom(Atom atom) { made_atoms_.insert(atom); }
  // `earlier`, with a variable for each constant of the infinite alphabet that `later` does not
  // have in the same place. The new variables are above all of `earlier`.
  Term forget_constants(Store& store, Term earlier, Term later) const;

  // Comparisons of subterms since the last call.
  std::size_t take_work() { return std::exchange(work_, 0); }

 private:
  Embedded embeds(Term small, Term large, std::size_t depth);
  Embedded couples(Term small, Term large, std::size_t depth);
  Embedded embeds_leaf(Term small, Term large) const;
  bool is_open_constant(Term term) const;

  const StaticData* of_program_;
  StaticData computed_;
  std::size_t additions_ = 0;
  std::unordered_set<Atom> made_atoms_;
  std::unordered_map<std::pair<Term, Term>, Embedded, TermPairHash> known_;
  std::size_t work_ = 0;
  std::size_t work_limit_ = 0;
};

}  // namespace burnish
