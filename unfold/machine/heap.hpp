// The terms of the static machine. Ground terms of the store are used as they are. Any other
// variable or structure is a place on a heap, named by a Term that is a variable, so building a
// term hashes nothing and backtracking frees it.
//
// As in State, a variable is fresh or seen. A seen one has a value at run time, and so has every
// variable of a term that it is bound to. There is no occurs check: a cyclic term cannot be stored,
// and a walk over one runs out of steps.
#pragma once

#include <memory>
#include <utility>
#include <vector>

#include "term/facts.hpp"
#include "term/store.hpp"

namespace burnish {

// Thrown where the machine cannot go on. The general unfolder then does the work.
struct GiveUp {
  bool is_too_long = false;  // for the steps or the memory
};

// Thrown once the heap has moved to more memory. All that was on it is lost.
struct HeapMoved {};

class Heap final : public VariableFacts {
 public:
  struct Mark {
    std::uint32_t cells = 0;
    std::uint32_t trail = 0;
    std::uint32_t seen_bindings = 0;
  };

  explicit Heap(Store& store);

  void reset(std::size_t steps, std::size_t max_term_size, std::size_t cells);
  std::size_t steps_left() const { return steps_left_; }
  void spend(std::size_t steps) {
    if (steps > steps_left_) throw GiveUp{true};
    steps_left_ -= steps;
  }

  Term new_variable() { return new_variable(fresh); }
  Term new_seen_variable() { return new_variable(seen); }
  // The first variables of a heap have the numbers from 0.
  static std::uint32_t number_of(Term variable) { return variable.variable_id() >> tag_bits; }

  Term dereference(Term term) const {
    while (is_unbound(term)) {
      const Term value = cells_[number_of(term)];
      if (value.is_variable() && number_of(value) == number_of(term)) return value;
      term = value;
    }
    return term;
  }
  // These take a dereferenced term.
  static bool is_unbound(Term term) { return term.is_variable() && tag_of(term) != structure; }
  static bool is_seen(Term term) { return term.is_variable() && tag_of(term) == seen; }
  // A term of the store with the same functor, or the constant itself.
  Term symbol(Term bound) const { return bound.is_variable() ? cells_[number_of(bound)] : bound; }
  const Term* args(Term compound) const {
    return compound.is_variable() ? &cells_[number_of(compound) + 1] : compound.args().data();
  }

  // A part of a clause, whose variables have their values in `slots`. Empty slots are filled.
  Term build(Term pattern, Term* slots) {
    if (!pattern.is_variable()) return pattern.is_ground() ? pattern : build_from(pattern, slots);
    Term& slot = slots[pattern.variable_id()];
    return slot ? slot : slot = new_variable();
  }
  bool match(Term pattern, Term term, Term* slots, std::size_t depth = 0) {
    if (!pattern.is_variable()) return match_symbol(pattern, term, slots, depth);
    Term& slot = slots[pattern.variable_id()];
    if (slot) return unify(slot, term);
    slot = term;
    return true;
  }
  bool unify(Term left, Term right);

  // The term as one of the store. `of` knows its variables, which are below `variable_limit`.
  Term store(Term term);
  Facts of(VariableId variable) const override;
  VariableId variable_limit() const { return size_ << tag_bits; }
  // The way back. Variables from `first_new` on are new ones.
  Term load(Term stored, VariableId first_new);

  // Changes to the cells that exist now can be undone, until `protect` says otherwise.
  Mark mark();
  void protect(const Mark& latest) { protected_ = latest.cells; }
  void undo(const Mark& mark);
  std::uint32_t seen_bindings() const { return seen_bindings_; }

 private:
  // An unbound variable's cell names itself. A structure's first cell is its `symbol`.
  enum Tag : std::uint8_t { fresh, seen, structure };
  static constexpr unsigned tag_bits = 2;
  static Term place(std::uint32_t index, Tag tag) {
    return Term::variable(index << tag_bits | tag);
  }
  static Tag tag_of(Term term) { return Tag(term.variable_id() & ((1U << tag_bits) - 1)); }

  // The cells never move during a run. Most runs need few, and address space may be limited.
  static constexpr std::size_t few_cells = 1U << 17U;
  static constexpr std::size_t max_cells = 1U << 24U;
  struct Release {
    void operator()(Term* cells) const { ::operator delete(cells); }
  };

  std::uint32_t allocate(std::size_t count) {
    if (size_ + count > room_) run_out_of_cells();
    return std::exchange(size_, static_cast<std::uint32_t>(size_ + count));
  }
  [[noreturn]] void run_out_of_cells();
  void reserve(std::size_t cells);
  Term new_variable(Tag tag) {
    const std::uint32_t index = allocate(1);
    return cells_[index] = place(index, tag);
  }
  Term build_from(Term pattern, Term* slots);
  template <class SlotOf>
  Term build_compound(Term pattern, const SlotOf& slot_of, std::size_t depth);
  bool match_symbol(Term pattern, Term term, Term* slots, std::size_t depth);
  void bind(Term unbound, Term value);
  void set(std::uint32_t index, Term value) {
    if (index < protected_) remember(index);
    cells_[index] = value;
  }
  void remember(std::uint32_t index);
  void expose(Term term);
  void charge_walk(std::size_t arity, std::size_t pending);

  Store& store_;
  std::unique_ptr<Term, Release> memory_;
  Term* cells_ = nullptr;
  std::size_t capacity_ = 0;
  std::size_t room_ = 0;  // for this run
  std::uint32_t size_ = 0;
  std::vector<std::pair<std::uint32_t, Term>> trail_;
  std::uint32_t protected_ = 0;
  std::uint32_t seen_bindings_ = 0;
  std::size_t steps_left_ = 0;
  std::size_t max_term_size_ = 0;
  std::size_t cell_limit_ = 0;
  // Work lists, kept for their memory.
  std::vector<std::pair<Term, Term>> pairs_;
  std::vector<Term> terms_;
  std::vector<std::pair<Term, std::size_t>> open_;
};

}  // namespace burnish
