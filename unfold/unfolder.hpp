// Local unfolding: runs one version's goal with what is known, and emits what must wait for run
// time.
//
// Goals run from left to right. One that cannot be decided is emitted, and unfolding goes on to its
// right. A run-time choice is emitted once, as a tree whose leaves are exits; the goals after it
// are either unfolded at each exit, where that decides them, or once after a join. Nothing emitted
// is ever copied or reordered, which is why effects, errors and the order of answers stay as they
// were.
//
// The members are defined by subject: unfolder.cpp (the loop), choices.cpp (control constructs),
// calls.cpp (the program's predicates), version_calls.cpp, jumps.cpp, builtins.cpp, meta_calls.cpp,
// lambdas.cpp, library_calls.cpp and computations.cpp.
#pragma once

#include <optional>

#include "unfold/ancestors.hpp"
#include "unfold/answers.hpp"
#include "unfold/join.hpp"
#include "unfold/journal.hpp"
#include "unfold/machine/machine.hpp"

namespace burnish {

// How much further than the balanced rule the eager one goes.
inline constexpr std::size_t eager_factor = 8;

// How much one attempt may unfold.
struct Allowance {
  UnfoldRule rule = UnfoldRule::balanced;
  bool root_only = false;  // every call in the root's clauses stays a call
  std::size_t steps = 0;
  std::size_t code_size = 0;
  std::size_t speculation = 0;
  std::size_t goals = 0;  // to emit, counting those that are taken back
};

// Ends an unfolding that has spent its allowance.
struct Overflow {};

struct Resultants {
  Rule rule;  // one rule, with the version's variables as its head's arguments
  std::uint64_t characteristic_tree = 0;
  Tally tally;
  bool lacks_shape = false;  // the rule is of no use: its answers are not seen to have their shape
  Derivation derivation;     // if the options ask for it
};

class Unfolder {
 public:
  Unfolder(UnfoldContext& context, VersionId version, const Allowance& allowance);

  // Nothing if the allowance is not enough. An unfolder is used once.
  std::optional<Resultants> unfold(std::span<const Facts> arguments);
  // The version's definition as one call of the version for `general`, which the goal is an
  // instance of. Without `context.shapes`, a shaped answer is taken apart after the call.
  Resultants delegate(Term general, const StopCause& cause);
  // The values of the goal's variables in its answers, by way of `general` if that is a term.
  std::optional<std::vector<Term>> answers(Term general);
  std::size_t steps() const { return state_.work; }
  std::size_t peak_ancestors() const { return ancestors_.peak(); }
  bool speculation_failed() const { return ancestors_.speculation_failed(); }

 private:
  // A conjunction being unfolded.
  struct Frame {
    Goal& code;
    std::vector<Term> pending;  // the next goal is last; no term is a pop mark
    // The exits of the choice that ends `code`, while they are apart. The state is then the one
    // before it.
    Exits exits;
    VariableId first_local = 0;
    bool failed = false;
  };
  // One way for a guard to succeed first, with no exit if it only has effects.
  struct Commitment {
    Goal code;
    std::optional<State::Delta> delta;
    bool is_certain() const;
  };
  // A clause with its head unified and its variables renamed.
  struct Instance {
    Goal code;
    Body body;
  };
  struct Splitting {
    VariableId first_local;
    bool goes_deep;  // the goals after the guard gain by knowing which way it succeeded
  };
  // An ancestor that was too long for the static machine.
  struct Endless {
    std::size_t index;
    std::size_t deadline;  // in `state_.work`
  };

  // unfolder.cpp
  void start(std::span<const Facts> arguments);
  Exits run_root(Goal& code);
  Exits call_instead(Term general, const StopCause& cause, Goal& code);
  Exits run(std::span<const Term> goals, Goal& code);
  Exits run_guard(std::span<const Term> goals, Goal& code);
  void run_pending(Frame& frame);
  void step(Term goal, Frame& frame);
  void go_back_to(const Ancestor& ancestor, Frame& frame);
  void retreat(const Loop& loop, Frame& frame);
  void unify(Term left, Term right, Frame& frame);
  void charge();
  [[noreturn]] void run_out_of_steps();
  Resultants finish(Goal& code, const Exits& exits);
  static void push_goals(std::span<const Term> goals, Frame& frame);

  // choices.cpp
  void disjunction(std::span<const Term> alternatives, Frame& frame);
  void conditional(Term condition, Term then, Term otherwise, Frame& frame);
  void soft_conditional(Term condition, Term then, Term otherwise, Frame& frame);
  std::vector<Commitment> commit(std::span<const Term> guard, Goal code,
                                 std::span<const Term> rest);
  void split_commitments(Goal& code, const Exits& exits, Splitting how,
                         std::vector<Commitment>& found);
  std::optional<State::Delta> merge(const Exits& exits, VariableId first_local);
  void continue_after(Commitment commitment, std::span<const Term> rest, Frame& frame);
  void run_branch(const State::Mark& start, std::span<const Term> goals, Goal& code, Exits& exits);
  void open_choice(Goal choice, Exits exits, VariableId first_local, Frame& frame);
  void note_choice(bool has_code);
  bool is_worth_copying(const Exits& exits, Term goal);
  bool should_stay_apart(const Frame& frame);
  void unfold_at_exits(Term goal, Frame& frame);
  void close_choice(Frame& frame);
  Term opaque(Term goal);

  // calls.cpp
  void call(Term goal, const PreparedPredicate& predicate, Frame& frame);
  void leave(Frame& frame);
  void remark_on(const Loop& loop, Term goal);
  void screen(Term goal, Candidates& clauses);
  Term goal_so_far();
  std::optional<Instance> enter(const PreparedClause& clause, Term goal);
  void select(Term goal, const Candidates& clauses, Frame& frame);
  void call_with_cut(Body body, Frame& frame);
  bool may_branch(Term goal, const Candidates& clauses, bool is_indexed) const;
  bool yields_structure(const Ancestor& ancestor, const Frame& frame);

  bool is_root(std::size_t ancestor) const { return ancestor == 0 && root_is_call_; }

  // version_calls.cpp
  PatternCall pattern_call(Term general, Term goal, const VariableFacts& facts);
  Goal version_call(PatternCall call);
  void emit_version_call(Term general, Term goal, const StopCause& cause, Frame& frame);
  AnswerShape shape_to_use(const GoalPattern& pattern);
  std::vector<Term> values_at(const Exits& exits);
  bool return_results(Goal& code);

  // jumps.cpp
  bool jump(Term goal, Frame& frame);
  bool bind_determinately(Term goal, Goal& code);
  bool has_properties(Term goal, const VariableFacts& facts, Properties more);
  void fail(Frame& frame);

  // builtins.cpp
  void builtin(Term written, Frame& frame);
  std::optional<Answers> evaluate(Term goal);
  bool look_up(Term goal, Frame& frame);
  Term term_asked_for(Term goal);
  bool build_term(Term goal, Frame& frame);
  void emit_builtin(const OutsideCall& outside, Frame& frame);
  void emit(Goal goal, Frame& frame);

  // meta_calls.cpp
  bool meta_call(Atom module, Term goal, Frame& frame);
  bool strip_module(Atom module, Term goal, Frame& frame);
  bool apply_closure(Atom module, Term goal, Frame& frame);
  bool phrase(Atom module, Term goal, Frame& frame);
  bool collect_statically(Atom module, Term goal, Frame& frame);
  bool emit_with_versions(Atom module, Term goal, Frame& frame);
  Term called_in(Atom module, Term closure, std::span<const Term> arguments = {});

  // lambdas.cpp
  bool apply_lambda(Atom module, Term goal, Frame& frame);

  // library_calls.cpp
  bool call_library(const OutsideCall& call, Frame& frame);
  std::optional<std::size_t> trial() const;
  void check_trial(const Goal& emitted) const;
  void check_trial_budget() const;
  void finish_trial(Frame& frame);

  // computations.cpp
  void compute_if_long();
  bool compute_entry(Frame& frame);
  bool leads_to_effect(Term goal, const PreparedPredicate& predicate);
  bool compute(const Ancestor& ancestor, bool has_code);
  void give_up_hope();
  void adopt_computed(std::size_t index, Frame& frame);
  bool bind_computed(std::size_t answer, Goal& code);

  UnfoldContext& context_;
  Store& store_;
  const VersionId version_;
  VersionId parent_;  // of the versions that it calls first
  const Allowance allowance_;
  State state_;
  AncestorStack ancestors_;
  UnfoldJournal journal_;
  bool root_is_call_ = false;
  std::size_t trial_deadline_ = 0;  // in `state_.work`
  std::vector<const Frame*> frames_;
  std::size_t guards_ = 0;  // that the goal being unfolded stands in
  std::size_t nesting_ = 0;
  std::size_t goals_emitted_ = 0;
  std::size_t copies_ = 1;  // of the goal being unfolded, as a result of exits kept apart
  // Too many copies: from this ancestor up, a call that would branch stays a call.
  std::size_t straight_from_ = SIZE_MAX;
  std::size_t first_untried_ = 0;  // of the ancestors, by the static machine
  std::size_t failed_attempts_ = 0;
  std::size_t next_attempt_ = 0;  // in `state_.work`
  std::optional<Endless> endless_;
  Computed computed_;
};

}  // namespace burnish
