#include "unfold/machine/instructions.hpp"

#include "unfold/context.hpp"
#include "unfold/known_goals.hpp"
#include "unfold/machine/heap.hpp"

namespace burnish {
namespace {

using Op = Instruction::Op;

constexpr std::size_t max_nested_constructs = 200;
constexpr std::size_t max_instructions = 1U << 20U;

bool is_translated_in_place(Term goal) {
  return is_body(goal) || goal == atoms::truth || goal == atoms::fail || goal == atoms::falsity;
}

std::uint32_t symbol_bits(Term head) {
  std::uint32_t bits = 0;
  for (std::uint32_t i = 0; i < std::min(head.arity(), Routine::bits); ++i)
    bits |= head.arg(i).is_variable() ? 0 : 1U << i;
  return bits;
}

}  // namespace

Instructions::Instructions(UnfoldContext& context)
    : context_(context), instructions_{{Op::answer}, {Op::proceed}} {}

std::uint32_t Instructions::add(const Instruction& instruction) {
  instructions_.push_back(instruction);
  return end() - 1;
}

void Instructions::translate(Routines& routines, std::uint32_t clause) {
  add_body(routines.source->clause(clause).body, routines.clauses[clause]);
}

void Instructions::add_body(const Body& body, Routine& routine) {
  routine.start = body.commits || !body.rest.empty() ? end() : no_body;
  if (routine.start == no_body) return;
  if (variables_of(routine.head).size() == routine.head.variable_limit())
    routine.first_local = routine.head.variable_limit();
  const Scope scope{routine, {Op::cut}};
  for (const Term goal : body.guard) add_goal(goal, scope, false);
  if (body.commits) add(scope.cut);
  for (const Term& goal : body.rest) add_goal(goal, scope, &goal == &body.rest.back());
  add({Op::proceed});
}

void Instructions::add_goal(Term goal, Scope scope, bool is_last) {
  if (goal == atoms::truth) return;
  if (++scope.depth > max_nested_constructs || !goal.is_callable()) {
    add({Op::give_up});
  } else if (goal == atoms::fail || goal == atoms::falsity) {
    add({Op::fail});
  } else if (goal == atoms::cut) {
    add(scope.cut);
  } else if (goal.is(atoms::equals, 2)) {
    add({.op = Op::unify, .term = goal});
  } else if (goal.is(atoms::comma, 2)) {
    const std::vector<Term> goals = operands(goal, atoms::comma);
    for (const Term& next : goals) add_goal(next, scope, is_last && &next == &goals.back());
  } else if (goal.is(atoms::negation, 1)) {
    Store& store = context_.store;
    const Term refusal = store.compound(atoms::arrow, {goal.arg(0), atoms::fail});
    add_choice(store.compound(atoms::semicolon, {refusal, atoms::truth}), scope, is_last);
  } else if (is_control_construct(goal)) {
    add_choice(goal, scope, is_last);
  } else {
    add({.op = Op::look_up, .is_last = is_last, .term = goal});
  }
}

// A chain of alternatives, with or without conditions.
void Instructions::add_choice(Term goal, const Scope& scope, bool is_last) {
  std::vector<std::uint32_t> ends;
  while (is_alternative(goal) || is_arrow(goal)) {
    Term branch = is_arrow(goal) ? goal : goal.arg(0);
    goal = is_arrow(goal) ? Term(atoms::fail) : goal.arg(1);
    const std::uint32_t slot = is_arrow(branch) ? scope.routine.slots++ : 0;
    if (is_arrow(branch))
      add({.op = branch.name() == atoms::arrow ? Op::note_choices : Op::give_up, .operand = slot});
    const std::uint32_t choice = add({Op::branch});
    if (is_arrow(branch)) {
      const Instruction cut{.op = Op::local_cut, .operand = slot};
      add_goal(branch.arg(0), {scope.routine, cut, scope.depth}, false);
      add({.op = Op::commit, .operand = slot});
      branch = branch.arg(1);
    }
    add_goal(branch, scope, is_last);
    ends.push_back(add({Op::jump}));
    instructions_[choice].operand = end();
  }
  add_goal(goal, scope, is_last);
  for (const std::uint32_t jump : ends) instructions_[jump].operand = end();
}

Routines* Instructions::routines_of(Term goal) {
  const PreparedPredicate* predicate =
      is_translated_in_place(goal) ? nullptr : context_.unfoldable(goal);
  if (predicate == nullptr) return nullptr;
  const auto [place, is_new] = predicates_.try_emplace(predicate, Routines{predicate});
  for (std::size_t i = 0; is_new && i < predicate->size(); ++i) {
    const PreparedClause& clause = predicate->clause(i);
    const auto variables = static_cast<std::uint32_t>(clause.names.size());
    place->second.clauses.push_back(
        {clause.head, clause.mark, 0, variables, variables, 0, symbol_bits(clause.head)});
  }
  return &place->second;
}

Instruction Instructions::call_of(Term goal) {
  if (Routines* routines = routines_of(goal))
    return {.op = Op::call, .term = goal, .callee = routines};
  if (end() > max_instructions) throw GiveUp{true};
  Store& store = context_.store;
  const Canonical body = canonical(store, goal);
  const auto [place, is_new] = bodies_.try_emplace(body.term);
  if (is_new) {
    const auto variables = static_cast<std::uint32_t>(body.variables.size());
    const Term head = store.callable(atoms::call, numbered_variables(variables));
    add_body(split_body(store, body.term),
             place->second.clauses.emplace_back(Routine{head, 0, 0, variables, variables}));
  }
  return {.op = Op::call,
          .term = store.callable(atoms::call, body.variables),
          .callee = &place->second};
}

Term Instructions::reduced(Term goal) {
  Consultation& definitions = context_.definitions;
  const OutsideCall call = definitions.identify(goal);
  if (const Term entered = definitions.enter(call)) return entered;
  if (!call.goal.is_callable()) return {};
  if (is_body(call.goal))
    return applied_closure(definitions, call.module,
                           context_.store.compound(atoms::call, {call.goal}));
  if (call.is_described && !context_.assertions.argument_uses(key_of(call.goal)).empty()) {
    if (call.goal.name() == atoms::call)
      return applied_closure(definitions, call.module, call.goal);
    if (const Term construct = as_control_construct(definitions, call.module, call.goal))
      return construct;
  }
  return {};
}

Routines* Instructions::library_clauses(Term written, Term goal) {
  OutsideCall call = context_.definitions.identify(written);
  call.goal = goal;
  const Library::Call entered = library_call(context_.definitions, call);
  return entered.goal && !entered.has_closure ? routines_of(entered.goal) : nullptr;
}

void Instructions::look_up(std::uint32_t address) {
  const Instruction before = instructions_[address];
  const Term goal = before.term;
  Instruction found{.op = Op::reduce, .term = goal};
  if (routines_of(goal) != nullptr) {
    found = call_of(goal);
  } else if (const Term body = reduced(goal)) {
    found = call_of(body);
  } else if (const OutsideCall call = context_.definitions.identify(goal);
             call.is_described && call.goal.is_callable() && !call.goal.is("clause", 2) &&
             context_.assertions.argument_uses(key_of(call.goal)).empty()) {
    found = {.op = Op::builtin, .term = call.goal, .written = goal};
  }
  found.is_last = before.is_last;
  instructions_[address] = found;
}

}  // namespace burnish
