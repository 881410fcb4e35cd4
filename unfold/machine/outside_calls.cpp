// The goals of the static machine that have no clauses. They become terms of the store, and go to
// the evaluators and the libraries that the unfolder uses.
#include "unfold/context.hpp"
#include "unfold/known_goals.hpp"
#include "unfold/machine/machine.hpp"

namespace burnish {
namespace {

// In steps, of which a plain call takes about three.
constexpr std::size_t cost_of_evaluation = 30;
constexpr std::size_t cost_of_reduction = 100;
// The clauses of append/3 and member/2 are faster than their evaluators, but must be read first.
constexpr std::size_t cost_of_reading_library = 10'000;
constexpr std::size_t max_evaluated_answers = 1000;

}  // namespace

Term Machine::stored_goal(Term goal) {
  build_arguments(goal);
  SmallVector<Term> args;
  for (const Term argument : arguments_) args.push_back(heap_.store(argument));
  return goal.is_atom() ? goal : context_.store.compound(goal.name(), {args.data(), args.size()});
}

// Nothing if the evaluator does not know.
std::optional<bool> Machine::evaluate(Term goal) {
  const VariableId first_new = heap_.variable_limit();
  std::size_t work = cost_of_evaluation;
  const std::optional<Answers> answers = context_.evaluate(
      goal,
      {context_.store, heap_, first_new, context_.options.max_term_size, max_evaluated_answers},
      work);
  heap_.spend(work);
  if (!answers) return std::nullopt;
  ++computed_.evaluations;
  computed_.gain += std::max<std::size_t>(answers->size(), 1);
  trace_ += trace_of_evaluation(goal);
  if (answers->empty() || (answers->size() == 1 && answers->front() == goal))
    return !answers->empty();
  const Term asked = heap_.load(goal, first_new);
  for (std::size_t i = answers->size(); i-- > 1;)
    push_choice(at_, std::array{asked, heap_.load((*answers)[i], first_new)});
  return heap_.unify(asked, heap_.load(answers->front(), first_new));
}

bool Machine::builtin(std::uint32_t address) {
  const Instruction instruction = instructions_[address];
  const std::size_t steps_before = heap_.steps_left();
  const Term goal = stored_goal(instruction.term);
  const auto use_library = [&] {
    Routines* clauses = instructions_.library_clauses(instruction.written, goal);
    if (clauses == nullptr) return clauses;
    instructions_[address].op = Instruction::Op::call;
    instructions_[address].callee = clauses;
    return clauses;
  };
  const std::optional<bool> succeeds = evaluate(goal);
  if (!succeeds) {
    Routines* clauses = use_library();
    if (clauses == nullptr) throw GiveUp();
    return call(*clauses, after(instruction));
  }
  if (instruction.operand < cost_of_reading_library) {
    const std::size_t cost =
        std::min(instruction.operand + steps_before - heap_.steps_left(), cost_of_reading_library);
    instructions_[address].operand = static_cast<std::uint32_t>(cost);
    if (cost == cost_of_reading_library && (goal.is("append", 3) || goal.is("member", 2)))
      use_library();
  }
  return *succeeds;
}

bool Machine::reduce(std::uint32_t address) {
  const Instruction instruction = instructions_[address];
  heap_.spend(cost_of_reduction);
  const Term goal = stored_goal(instruction.term);
  Term body = context_.unfoldable(goal) != nullptr ? goal : instructions_.reduced(goal);
  if (!body) {
    const OutsideCall outside = context_.definitions.identify(goal);
    const Library::Call entered = library_call(context_.definitions, outside);
    body = entered.goal;
    // Without a closure, the clauses are the same whatever the arguments.
    if (body && !entered.has_closure && outside.goal == goal) {
      instructions_[address].callee = instructions_.call_of(body).callee;
      if (instructions_[address].callee->source != nullptr)
        instructions_[address].op = Instruction::Op::call;
    }
  }
  if (!body) throw GiveUp();
  const Instruction next = instructions_.call_of(body);
  const VariableId first_new = heap_.variable_limit();
  arguments_.clear();
  for (const Term arg : next.term.args())
    arguments_.push_back(heap_.dereference(heap_.load(arg, first_new)));
  return call(*next.callee, after(instruction));
}

}  // namespace burnish
