#include "unfold/known_goals.hpp"

#include <algorithm>

#include "program/goal.hpp"

namespace burnish {
namespace {

constexpr std::uint32_t max_called_size = 100'000;

}  // namespace

bool is_known_body(Term term) {
  if (is_control_construct(innermost(Atom(), term).goal) && term.size() > max_called_size)
    return false;
  SmallVector<Term> pending{term};
  while (!pending.empty()) {
    const Term next = innermost(Atom(), pending.back()).goal;
    pending.pop_back();
    if (!next.is_callable() || next.is(atoms::colon, 2) || next == atoms::nil ||
        next.is(atoms::bar, 2) || next.is(atoms::caret, 2))
      return false;
    if (next.is_compound() && (next.arity() == 0 || next.name() == atoms::dict)) return false;
    if (is_control_construct(next))
      pending.insert(pending.end(), next.args().begin(), next.args().end());
  }
  return true;
}

bool is_body(Term goal) {
  return is_control_construct(goal) || goal == atoms::cut || goal.is(atoms::equals, 2);
}

Term applied_closure(Consultation& definitions, Atom module, Term goal) {
  const InModule closure = innermost(module, goal.arg(0));
  if (!closure.goal.is_callable() || closure.goal.is(atoms::colon, 2)) return {};
  const Term body = add_arguments(definitions.store, closure.goal, goal.args().subspan(1));
  if (!is_known_body(body)) return {};
  if (definitions.store.dialect() == Dialect::swi)
    return definitions.linker.link_body(closure.module, body);
  return closure.goal == goal.arg(0) ? body : Term();
}

Term called_in(Consultation& definitions, Atom module, Term closure,
               std::span<const Term> arguments) {
  Store& store = definitions.store;
  const Term there = definitions.linker.in_module(module, closure);
  return add_arguments(store, store.compound(atoms::call, {there}), arguments);
}

Term as_control_construct(Consultation& definitions, Atom module, Term goal) {
  if (!std::ranges::all_of(goal.args(), is_known_body)) return {};
  Store& store = definitions.store;
  const auto called = [&](std::size_t index) {
    return called_in(definitions, module, goal.arg(index));
  };
  const auto negated = [&](Term inner) { return store.compound(atoms::negation, {inner}); };
  const auto first_or = [&](Term otherwise) {
    const Term first = store.compound(atoms::arrow, {called(0), atoms::truth});
    return store.compound(atoms::semicolon, {first, otherwise});
  };
  if (goal.is("once", 1)) return first_or(atoms::fail);
  if (goal.is("ignore", 1)) return first_or(atoms::truth);
  if (goal.is("not", 1)) return negated(called(0));
  if (!goal.is("forall", 2)) return {};
  return negated(store.compound(atoms::comma, {called(0), negated(called(1))}));
}

Library::Call library_call(Consultation& definitions, const OutsideCall& call) {
  if (!call.goal.is_callable() || definitions.assertions.is_fixed(key_of(call.goal))) return {};
  return definitions.enter_library(call);
}

// A look-up in static data steers the program, as the choice of a clause does. Arithmetic does not.
std::uint64_t trace_of_evaluation(Term goal) {
  std::uint64_t trace = 0;
  if (goal.name() == atoms::is || std::ranges::none_of(goal.args(), &Term::is_compound)) return 0;
  for (const Term arg : goal.args()) trace += arg.is_atomic() ? arg.hash() : 0;
  return trace;
}

}  // namespace burnish
