// Unfolding of the builtins that are control constructs in all but syntax, where their goals are
// known.
#include <algorithm>
#include <utility>

#include "syntax/grammar.hpp"
#include "unfold/choice_points.hpp"
#include "unfold/control.hpp"
#include "unfold/known_goals.hpp"
#include "unfold/unfolder.hpp"

namespace burnish {
namespace {

using Kind = Goal::Kind;

constexpr std::uint32_t max_body_size = 100'000;

// As `is_known_body`, for the body of a grammar rule.
bool is_known_grammar_body(Term term) {
  if (term.is_variable() || term.size() > max_body_size || term.is(atoms::colon, 2)) return false;
  if (term.is(atoms::braces, 1)) return is_known_body(term.arg(0));
  if (term.is_cons()) return list_elements(term).has_value();
  return !is_control_construct(term) || std::ranges::all_of(term.args(), is_known_grammar_body);
}

// Those that do no more with their goal arguments than run them.
bool only_runs_its_goals(Term goal) {
  return goal.is("findall", 3) || goal.is("findall", 4) || goal.is("bagof", 3) ||
         goal.is("setof", 3) || goal.is("aggregate_all", 3) || goal.is("catch", 3) ||
         goal.is("setup_call_cleanup", 3) || goal.is("call_cleanup", 2);
}

// The goal after whose last choice point a cleanup handler runs, or no term.
Term guarded_goal(Term goal) {
  if (goal.is("call_cleanup", 2)) return goal.arg(0);
  return goal.is("setup_call_cleanup", 3) ? goal.arg(1) : Term();
}

bool is_only_a_choice(const Goal& code) {
  bool only = true;
  for_each_goal(code, [&](const Goal& goal) {
    only = only && (goal.kind == Kind::conjunction || goal.kind == Kind::disjunction ||
                    goal.kind == Kind::selection);
  });
  return only;
}

}  // namespace

Term Unfolder::called_in(Atom module, Term closure, std::span<const Term> arguments) {
  return burnish::called_in(context_.definitions, module, closure, arguments);
}

bool Unfolder::meta_call(Atom module, Term goal, Frame& frame) {
  if (goal.is("strip_module", 3)) return strip_module(module, goal, frame);
  if (context_.assertions.argument_uses(key_of(goal)).empty()) return false;
  if (goal.name() == atoms::call) return apply_closure(module, goal, frame);
  if (goal.name().text() == ">>") return apply_lambda(module, goal, frame);
  if (goal.is("phrase", 2) || goal.is("phrase", 3) || goal.is("call_dcg", 3))
    return phrase(module, goal, frame);
  if (goal.is("findall", 3) && collect_statically(module, goal, frame)) return true;
  if (only_runs_its_goals(goal)) return emit_with_versions(module, goal, frame);

  const Term construct = as_control_construct(context_.definitions, module, goal);
  if (construct) step(construct, frame);
  return bool(construct);
}

bool Unfolder::strip_module(Atom module, Term goal, Frame& frame) {
  const InModule inner = innermost(module, goal.arg(0));
  if (inner.goal.is_variable() || inner.goal.is(atoms::colon, 2)) return false;
  unify(store_.list(goal.args().subspan(1)),
        store_.list(std::vector<Term>{inner.module, inner.goal}), frame);
  return true;
}

bool Unfolder::apply_closure(Atom module, Term goal, Frame& frame) {
  const Term body = applied_closure(context_.definitions, module, goal);
  if (!body) return false;
  if (has_transparent_cut(body)) {
    call_with_cut(split_body(store_, body), frame);
  } else {
    frame.pending.push_back(body);
  }
  return true;
}

bool Unfolder::phrase(Atom module, Term goal, Frame& frame) {
  const InModule rule = innermost(module, goal.arg(0));
  if (!is_known_grammar_body(rule.goal) ||
      (rule.goal != goal.arg(0) && store_.dialect() != Dialect::swi))
    return false;
  const Term before = state_.new_variable();
  const Term after = state_.new_variable();
  VariableId next_variable = state_.variable_count();
  const std::optional<Term> body =
      translate_grammar_body(store_, rule.goal, before, after, next_variable);
  if (!body || !is_known_body(*body)) return false;
  while (state_.variable_count() < next_variable) state_.new_variable();

  const auto pair = [&](Atom functor, Term left, Term right) {
    return store_.compound(functor, {left, right});
  };
  const auto or_else = [&](Term test, Term otherwise) {
    return pair(atoms::semicolon, pair(atoms::arrow, test, atoms::truth), otherwise);
  };
  std::vector<Term> goals;
  for (const Term list : goal.args().subspan(1)) {
    const Facts facts = state_.facts(list);
    if (implies(facts, Facts::list) || implies(facts, Facts::free) || goal.is("call_dcg", 3))
      continue;
    if (store_.dialect() != Dialect::swi) {
      // The empty body leaves just the system's own test of the list.
      const Term test = store_.compound(goal.name(), {atoms::nil, list, state_.new_variable()});
      emit(Goal::call(test), frame);
      continue;
    }
    // SWI-Prolog looks at the first cell only.
    const Term cell = pair(atoms::cons, state_.new_variable(), state_.new_variable());
    const Term error = store_.compound(
        "error",
        {store_.compound("type_error", {store_.atom("list"), list}), state_.new_variable()});
    goals.push_back(or_else(
        store_.compound("var", {list}),
        or_else(pair(atoms::equals, list, cell), or_else(pair(atoms::identical, list, atoms::nil),
                                                         store_.compound("throw", {error})))));
  }
  goals.push_back(pair(atoms::equals, before, goal.arg(1)));
  goals.push_back(pair(atoms::equals, after, goal.arity() == 3 ? goal.arg(2) : Term(atoms::nil)));
  goals.push_back(called_in(rule.module, *body));
  push_goals(goals, frame);
  return true;
}

bool Unfolder::collect_statically(Atom module, Term goal, Frame& frame) {
  const auto is_closed = [&](Term term) {
    return std::ranges::all_of(variables_of(term),
                               [&](Term variable) { return state_.is_fresh(variable); });
  };
  const Facts list = state_.facts(goal.arg(2));
  const bool checks_list = store_.dialect() != Dialect::swi && !implies(list, Facts::free) &&
                           !implies(list, Facts::list);
  if (allowance_.rule == UnfoldRule::determinate || checks_list || !is_known_body(goal.arg(1)) ||
      !is_closed(goal.arg(0)) || !is_closed(goal.arg(1))) {
    return false;
  }
  const State::Mark start = state_.mark();
  const Tally tally = state_.tally;
  const Term generator = called_in(module, goal.arg(1));
  Goal code;
  const Exits exits = run({&generator, 1}, code);
  const Tally with_generator = std::exchange(state_.tally, tally);
  if (!is_only_a_choice(code)) return false;
  simplify_control(code);
  // A join may have merged several answers into one exit.
  const std::size_t answers = code.kind == Kind::disjunction ? code.parts.size() : 1;
  if (answers != exits.size() ||
      std::ranges::any_of(code.parts, [](const Goal& part) { return !part.is_true(); })) {
    return false;
  }

  std::vector<Term> results;
  for (const Exit& exit : exits) {
    state_.apply(exit.delta);
    const Canonical result = canonical(store_, state_.resolve(goal.arg(0)));
    state_.undo(start);
    std::vector<Term> copies;
    for (const Term variable : result.variables)
      copies.push_back(state_.new_variable(state_.name_of(variable)));
    results.push_back(substitute(store_, result.term, copies));
  }
  state_.tally.gain = with_generator.gain;
  unify(goal.arg(2), store_.list(results), frame);
  return true;
}

// Each known goal becomes a call of its version. That call has the goal's variables in the same
// order, so bagof/3 finds the same free ones.
bool Unfolder::emit_with_versions(Atom module, Term goal, Frame& frame) {
  if (!context_.definitions.is_global(key_of(goal))) return false;
  if (const Term guarded = guarded_goal(goal)) {
    if (!is_known_body(guarded) ||
        !original_leaves_no_choice(context_.definitions,
                                   context_.definitions.linker.link_body(module, guarded)))
      return false;
  }
  const std::span<const ArgumentUse> uses = context_.assertions.argument_uses(key_of(goal));
  const bool runs_at_once = goal.is("findall", 3) || goal.is("catch", 3);
  // SWI-Prolog matches the ball with the catcher before it undoes the goal's bindings.
  if (goal.is("catch", 3)) state_.expose(goal.arg(1));
  const NoFacts no_facts;
  Goal call{Kind::meta_call, goal};
  for (std::uint32_t i = 0; i < uses.size(); ++i) {
    if (uses[i].kind == ArgumentUse::Kind::data) continue;
    Term inner = goal.arg(i);
    while (uses[i].kind == ArgumentUse::Kind::quantified_goal && inner.is(atoms::caret, 2))
      inner = inner.arg(1);
    if (!is_known_body(inner) || variables_of(inner).size() > max_arity) return false;
    if (store_.dialect() == Dialect::swi)
      inner = context_.definitions.linker.link_body(module, inner);
    const VariableFacts& facts =
        runs_at_once && call.parts.empty() ? static_cast<const VariableFacts&>(state_) : no_facts;
    call.parts.push_back(version_call(pattern_call(inner, inner, facts)));
    call.parts.back().argument = i;
    journal_.stop({StopCause::Kind::argument}, inner, call.parts.back().term.name(),
                  ancestors_.size());
  }
  call.term = goal_to_term(store_, call);
  call.traits.semidet = goal.name().text() == "findall";
  emit(std::move(call), frame);
  return true;
}

}  // namespace burnish
