// Unfolding of goals that are known by their assertions: evaluate them, or emit them and learn from
// that.
#include <algorithm>

#include "unfold/control.hpp"
#include "unfold/known_goals.hpp"
#include "unfold/unfolder.hpp"

namespace burnish {
namespace {

// A builtin with more answers than this stays a loop.
constexpr std::size_t max_answers = 64;
constexpr std::int64_t max_arity_built = 24;
constexpr std::size_t max_rows = 12;
// In calls of a known predicate.
constexpr std::size_t meta_call_cost = 4;

Term access_denied(Store& store, Term context) {
  const Term indicator = store.compound(atoms::slash, {atoms::truth, Term::small_integer(0)});
  const Term formal = store.compound(
      "permission_error", {store.atom("access"), store.atom("private_procedure"), indicator});
  return store.compound("throw", {store.compound("error", {formal, context})});
}

}  // namespace

void Unfolder::builtin(Term written, Frame& frame) {
  const OutsideCall call = context_.definitions.identify(written);
  const Term goal = call.goal;
  if (const Term entered = context_.definitions.enter(call))
    return frame.pending.push_back(entered);
  // A meta-interpreter falls through to this, which is a permission error in every dialect.
  if (call.is_described && goal.is("clause", 2) &&
      innermost(Atom(), goal.arg(0)).goal == atoms::truth && goal.arg(1).is_variable() &&
      state_.is_fresh(goal.arg(1))) {
    return frame.pending.push_back(access_denied(store_, state_.new_variable()));
  }
  if (is_body(goal) ? apply_closure(call.module, store_.compound(atoms::call, {goal}), frame)
                    : call.is_described && meta_call(call.module, goal, frame)) {
    state_.tally.gain += meta_call_cost;
    return;
  }
  const std::optional<Answers> answers = call.is_described ? evaluate(goal) : std::nullopt;
  if (!answers) {
    if (call.is_described && look_up(goal, frame)) return;
    const bool may_jump =
        call.is_described && context_.assertions.properties(goal, state_).bind_ins;
    if ((!may_jump || !jump(call.linked, frame)) && !call_library(call, frame))
      emit_builtin(call, frame);
    return;
  }

  ++context_.statistics.evaluations;
  state_.tally.gain += std::max<std::size_t>(answers->size(), 1);
  state_.path.trace += trace_of_evaluation(goal);
  if (answers->empty()) return fail(frame);
  if (answers->size() == 1) return unify(goal, answers->front(), frame);
  std::vector<Term> alternatives;
  for (const Term answer : *answers)
    alternatives.push_back(store_.compound(atoms::equals, {goal, answer}));
  disjunction(alternatives, frame);
}

std::optional<Answers> Unfolder::evaluate(Term goal) {
  const bool may_branch = allowance_.rule != UnfoldRule::determinate;
  const EvaluationContext evaluation{store_, state_, state_.variable_count(),
                                     context_.options.max_term_size, may_branch ? max_answers : 1};
  std::optional<Answers> answers = context_.evaluate(goal, evaluation, state_.work);
  if (!answers) return answers;
  for (const Term answer : *answers) {
    while (state_.variable_count() < answer.variable_limit()) state_.new_variable();
  }
  return answers;
}

Term Unfolder::term_asked_for(Term goal) {
  const auto is_name = [&](Term name) {
    return name.is_atom() && !name.is(".", 0) && name != atoms::nil;
  };
  if (goal.is("=..", 2) && store_.dialect() == Dialect::swi) {
    const auto parts = list_elements(goal.arg(1));
    if (!parts || parts->size() < 2 || !is_name(parts->front())) return {};
    return store_.compound(parts->front().name(), std::span(*parts).subspan(1));
  }
  if (!goal.is("functor", 3) || !goal.arg(2).is_small_integer()) return {};
  const std::int64_t arity = goal.arg(2).small_value();
  if (arity == 0 && goal.arg(1).is_atomic()) return goal.arg(1);
  if (!is_name(goal.arg(1)) || arity < 1 || arity > max_arity_built) return {};
  std::vector<Term> args(arity);
  for (Term& arg : args) arg = state_.new_variable();
  return store_.compound(goal.arg(1).name(), args);
}

// A look-up in a short table tells the goals after it which row it found.
bool Unfolder::look_up(Term goal, Frame& frame) {
  if (!goal.is("memberchk", 2) || allowance_.rule == UnfoldRule::determinate) return false;
  const auto rows = list_elements(goal.arg(1));
  const auto is_fresh = [&](Term variable) { return state_.is_fresh(variable); };
  if (!rows || rows->empty() || rows->size() > max_rows || !goal.arg(0).is_compound() ||
      std::ranges::none_of(variables_of(goal.arg(0)), is_fresh)) {
    return false;
  }
  Term choice = atoms::fail;
  for (std::size_t i = rows->size(); i-- > 0;) {
    const Term match = store_.compound(atoms::equals, {goal.arg(0), (*rows)[i]});
    choice = store_.compound(atoms::semicolon,
                             {store_.compound(atoms::arrow, {match, atoms::truth}), choice});
  }
  frame.pending.push_back(choice);
  return true;
}

// `T =.. [f, A]` is `T = f(A)`, and `functor(T, f, 1)` is `T = f(_)`, except that SWI-Prolog throws
// if T is a compound without arguments.
bool Unfolder::build_term(Term goal, Frame& frame) {
  const Term built = goal.arity() > 0 && goal.arg(0).is_variable() ? term_asked_for(goal) : Term();
  if (!built) return false;
  if (store_.dialect() != Dialect::swi || implies(state_.facts(goal.arg(0)), Facts::free)) {
    unify(goal.arg(0), built, frame);
    return true;
  }
  const Term equation = store_.compound(atoms::equals, {goal.arg(0), built});
  Goal mismatch = Goal::call(goal);
  mismatch.traits = {.semidet = true, .builtin = true, .dead_end = true};
  emit(make_conditional({Goal::Kind::unify, equation}, Goal::truth(), std::move(mismatch)), frame);
  if (!state_.learn_identical(equation.arg(0), equation.arg(1))) fail(frame);
  return true;
}

void Unfolder::emit_builtin(const OutsideCall& outside, Frame& frame) {
  const Term goal = outside.goal;
  const AssertionTable& assertions = context_.assertions;
  // The user may have described one of the program's own predicates.
  const bool has_assertions =
      outside.is_described || (goal == outside.linked && goal.is_callable() &&
                               assertions.origin(key_of(goal)) == Origin::user);
  if (!has_assertions) {
    state_.path.code_trace += goal.is_callable() ? goal.name().hash() : 0;
    return emit(Goal::call(outside.linked), frame);
  }
  if (build_term(goal, frame)) return;
  const Properties properties = assertions.properties(goal, state_);
  const AssertionTable::Success success = assertions.success(goal, state_);

  Goal call = Goal::call(outside.linked);
  call.traits = {
      .harmless = properties.sideff_free && properties.error_free && properties.termin,
      .semidet = properties.semidet,
      .test = properties.binds_nothing,
      .builtin = goal == outside.linked &&
                 assertions.origin(key_of(goal)).value_or(Origin::user) != Origin::user &&
                 assertions.argument_uses(key_of(goal)).empty(),
      .dead_end = success.is_impossible,
      .not_fails = properties.not_fails};
  emit(std::move(call), frame);
  state_.path.code_trace += goal.name().hash();
  if (success.is_impossible) {
    frame.failed = true;
    return;
  }
  for (const auto& [term, facts] : success.facts) {
    if (!state_.learn(term, lasting(facts))) return fail(frame);
  }
  for (const auto& [left, right] : success.identical) {
    if (!state_.learn_identical(left, right)) return fail(frame);
  }
}

void Unfolder::emit(Goal goal, Frame& frame) {
  check_trial(goal);
  for_each_goal(goal, [&](const Goal& part) {
    if (part.term && context_.options.switched_off != SafetyCheck::freshness)
      state_.expose(part.term);
  });
  ++state_.path.clock;
  ++state_.path.code_clock;
  if (goal.kind != Goal::Kind::cut) {
    ++goals_emitted_;
    ++state_.tally.weight;
    state_.tally.size += measure(goal).size;
    if (!goal.traits.test) state_.path.nothing_bound = false;
  }
  frame.code.parts.push_back(std::move(goal));
}

}  // namespace burnish
