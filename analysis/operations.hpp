// What each step does to an abstract state, in terms of the domain and the assertions. Terms and
// values are both interned, so a result is cached under a few words, and serves every clause that
// has the same goal over the same slots.
#pragma once

#include <memory>
#include <unordered_map>

#include "analysis/code.hpp"
#include "analysis/value_table.hpp"

namespace burnish {

// What an analysis gives up beside goals that act on terms which later goals do not name.
enum class Caution : std::uint8_t {
  none = 0,
  hidden_bindings = 1U << 0U,
  constraints = 1U << 1U,
  mutation = 1U << 2U,
  all = hidden_bindings | constraints | mutation,
};
constexpr Caution operator|(Caution left, Caution right) {
  return static_cast<Caution>(static_cast<unsigned>(left) | static_cast<unsigned>(right));
}
constexpr Caution operator&(Caution left, Caution right) {
  return static_cast<Caution>(static_cast<unsigned>(left) & static_cast<unsigned>(right));
}
constexpr Caution operator-(Caution left, Caution right) {
  return static_cast<Caution>(static_cast<unsigned>(left) & ~static_cast<unsigned>(right));
}
constexpr bool includes(Caution whole, Caution part) { return (whole & part) == part; }

// What one analysis has met, as far as it matters to the analyses of other modules.
struct Encounters {
  Caution demanded = Caution::none;
  Caution affected = Caution::none;  // the cautions under which its results might be others
  // These two demand caution only together, wherever each was met.
  bool has_constraints = false;
  bool has_learnt_freeness = false;

  void add(const Encounters& other) {
    demanded = demanded | other.demanded;
    affected = affected | other.affected;
    has_constraints = has_constraints || other.has_constraints;
    has_learnt_freeness = has_learnt_freeness || other.has_learnt_freeness;
    if (has_constraints && has_learnt_freeness) demanded = demanded | Caution::constraints;
  }
};

// Every state may be `bottom`. Where a term stands for variables, they are in order of appearance.
class Operations {
 public:
  Operations(Store& store, const AssertionTable& assertions, std::unique_ptr<ValueTable> values,
             AnalysisStatistics& statistics);

  Equations equations() const { return values_->equations(); }
  // Never `fresh`, and none in `bottom`.
  Facts facts(ValueId state, VariableId variable) const;
  std::string describe(ValueId pattern, VariableNames names) const {
    return values_->describe(pattern, names);
  }
  // Adds to the statistics the widenings that the domain has made since the last time.
  void count_widenings();

  ValueId join(ValueId left, ValueId right);
  // `grown` must hold the states of `previous`.
  ValueId widen(ValueId grown, ValueId previous);
  ValueId unify(ValueId state, Term sides, EquationSet aliasing = 0);
  ValueId instantiate(ValueId state, Term variables);
  ValueId forget(ValueId state, Term variables);
  ValueId project(ValueId state, Term call);
  ValueId extend(ValueId state, Term call, ValueId success);
  ValueId builtin(ValueId state, Term goal);
  // Keeps the states in which the conjunction of `tests` may fail.
  ValueId refute(ValueId state, Term tests);
  // Binds `list` to copies of `answer` as it is in `answer_state`.
  ValueId collect(ValueId state, Term list, ValueId answer_state, Term answer);
  ValueId entry_pattern(const Entry& entry, bool has_plain_variables);
  ValueId unknown_pattern(std::uint32_t arity);

  // Some goals act on terms that later goals do not name. Once `builtin` has met one, this gives up
  // what cannot be trusted beside it, and tells whether earlier results must be thrown away.
  bool retreat();
  bool is_cautious() const { return heeded_ != Hazard::none || heeds_constraints_; }
  bool has_given_up_domain() const { return heeded_ == Hazard::mutation; }
  // Whether running this builtin goal is reason enough for what has been given up.
  bool warrants_caution(Term goal) const;
  // Forgets the goals that were met. Values from before must not be used again.
  void relax();
  // For a part of a program: keeps this caution and never retreats, since that is decided for the
  // whole. Call it before any operation. Under `mutation` the domain must be reachability.
  void keep_caution(Caution caution);
  Encounters encounters() const;

 private:
  enum class Opcode : std::uint8_t {
    join,
    widen,
    unify,
    instantiate,
    forget,
    project,
    extend,
    builtin,
    refute,
  };
  struct Key {
    Opcode opcode;
    ValueId state;
    Term term;
    ValueId other = ValueId::bottom;
    EquationSet aliasing = 0;
    friend bool operator==(const Key&, const Key&) = default;
  };
  struct KeyHash {
    // Not noexcept, so that the table keeps each hash and does not compute it again.
    std::size_t operator()(const Key& key) const;
  };
  enum class Hazard : std::uint8_t {
    none,
    hidden_binding,  // by a delayed goal, or through a global variable
    mutation,
  };

  template <class Compute>
  ValueId cached(const Key& key, Compute compute);
  ValueId run_builtin(ValueId state, Term goal);
  ValueId unify_constrained(ValueId state, Term sides, EquationSet aliasing);
  ValueId refute_test(ValueId state, Term test);
  std::optional<bool> decide(ValueId state, Term test);
  bool may_constrain(Term goal) const;
  Hazard hazard_of(Term goal) const;
  ValueId assume(ValueId state, Term term, Facts known);
  ValueId assume(ValueId state, VariableId variable, Facts known);

  Store& store_;
  const AssertionTable& assertions_;
  std::unique_ptr<ValueTable> values_;
  std::unique_ptr<ValueTable> given_up_values_;
  AnalysisStatistics& statistics_;
  std::unordered_map<Key, ValueId, KeyHash> cache_;
  std::size_t counted_widenings_ = 0;
  Hazard met_ = Hazard::none;
  Hazard heeded_ = Hazard::none;
  bool has_compared_ = false;
  bool has_learnt_freeness_ = false;  // from a test
  // A new variable has no constraint. One that a test or a precondition calls free may have.
  bool has_met_constraints_ = false;
  bool has_constrained_entry_ = false;  // with a free argument
  bool has_aliased_ = false;
  bool heeds_constraints_ = false;
  bool keeps_caution_ = false;
};

}  // namespace burnish
