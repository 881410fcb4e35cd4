#include "unfold/machine/machine.hpp"

#include <algorithm>
#include <bit>

#include "unfold/context.hpp"

namespace burnish {
namespace {

using Op = Instruction::Op;

constexpr std::size_t max_stack_entries = 1U << 19U;
constexpr std::size_t max_stacked_terms = 1U << 22U;
// GNU Prolog cannot compile a clause with some hundreds of variables, or thousands of nodes.
constexpr std::size_t max_portable_variables = 100;
constexpr std::size_t max_portable_size = 3200;
// Prolog's readers recurse into a term, though not along a list.
constexpr std::size_t max_answer_depth = 400;
// Choices that pile up after an unknown was bound mostly enumerate its values without end. Once
// that has happened, fewer are allowed.
constexpr std::size_t many_guessing_choices = 1200;
constexpr std::size_t few_guessing_choices = 200;

bool is_too_deep(Term answer) {
  if (answer.size() <= max_answer_depth) return false;
  std::unordered_map<Term, std::size_t> deepest;
  std::vector<std::pair<Term, std::size_t>> pending{{answer, 1}};
  while (!pending.empty()) {
    const auto [term, depth] = pending.back();
    pending.pop_back();
    if (depth > max_answer_depth) return true;
    if (depth + term.size() <= max_answer_depth || !term.is_compound() || deepest[term] >= depth)
      continue;
    deepest[term] = depth;
    for (std::size_t i = 0; i < term.arity(); ++i)
      pending.emplace_back(term.arg(i), term.is_cons() && i == 1 ? depth : depth + 1);
  }
  return false;
}

}  // namespace

Machine::Machine(UnfoldContext& context)
    : context_(context),
      instructions_(context),
      heap_(context.store),
      max_guessing_choices_(context.infers_shapes ? few_guessing_choices : many_guessing_choices) {}

Machine::Outcome Machine::run(Term goal, const VariableFacts& facts, const Limits& limits) {
  limits_ = limits;
  heap_.reset(limits.steps, context_.options.max_term_size, limits.memory);
  Outcome outcome;
  try {
    start(goal, facts);
    const Instruction first = instructions_.call_of(goal);
    for (bool goes_on = call(*first.callee, {}); goes_on || !choices_.empty();)
      goes_on = goes_on ? execute() : retry();
    outcome.computed = std::move(computed_);
  } catch (const GiveUp& reason) {
    outcome.is_too_long = reason.is_too_long;
  } catch (const HeapMoved&) {
    return run(goal, facts, limits);
  }
  outcome.steps = limits.steps - heap_.steps_left();
  return outcome;
}

void Machine::start(Term goal, const VariableFacts& facts) {
  Canonical renamed = canonical(context_.store, goal);
  roots_.clear();
  for (const Term variable : renamed.variables) {
    const bool is_fresh = implies(facts.of(variable.variable_id()), Facts::fresh);
    roots_.push_back(is_fresh ? heap_.new_variable() : heap_.new_seen_variable());
  }
  arguments_.clear();
  for (const Term arg : renamed.term.args()) arguments_.push_back(heap_.build(arg, roots_.data()));
  computed_ = {std::move(renamed.variables)};
  frames_.resize(std::max<std::size_t>(frames_.size(), 1));
  choices_.clear();
  saved_.clear();
  trace_ = 0;
  is_indexed_ = false;
}

// Runs until something fails.
bool Machine::execute() {
  for (bool succeeds = true; succeeds;) {
    const std::uint32_t address = at_.address++;
    const Instruction& next = instructions_[address];
    switch (next.op) {
      case Op::answer:
        add_answer();
        return false;
      case Op::look_up:
        instructions_.look_up(--at_.address);
        break;
      case Op::call:
        build_arguments(next.term);
        succeeds = call(*next.callee, after(next));
        break;
      case Op::builtin:
        succeeds = builtin(address);
        break;
      case Op::reduce:
        succeeds = reduce(address);
        break;
      case Op::unify:
        heap_.spend(1);
        succeeds = heap_.match(next.term.arg(1), heap_.build(next.term.arg(0), slots()), slots());
        break;
      case Op::fail:
        return false;
      case Op::cut:
        cut(frames_[at_.frame].choices);
        break;
      case Op::note_choices:
        slots()[next.operand] = Term::small_integer(std::ssize(choices_));
        break;
      case Op::commit:
      case Op::local_cut:
        cut(slots()[next.operand].small_value() + (next.op == Op::local_cut ? 1 : 0));
        break;
      case Op::branch:
        push_choice({next.operand, at_.frame}, {});
        break;
      case Op::jump:
        at_.address = next.operand;
        break;
      case Op::proceed:
        at_ = frames_[at_.frame].continuation;
        break;
      case Op::give_up:
        throw GiveUp();
    }
  }
  return false;
}

void Machine::build_arguments(Term goal) {
  Term* const values = slots();
  const std::span<const Term> args = goal.args();
  if (arguments_.size() != args.size()) arguments_.resize(args.size());
  for (std::size_t i = 0; i < args.size(); ++i)
    arguments_[i] = heap_.dereference(heap_.build(args[i], values));
}

inline std::uint32_t Machine::bound_arguments() const {
  std::uint32_t bits = 0;
  for (std::size_t i = std::min<std::size_t>(arguments_.size(), Routine::bits); i-- > 0;)
    bits = 2 * bits + (Heap::is_unbound(arguments_[i]) ? 0 : 1);
  return bits;
}

// On to the next clause whose head has the symbols that the arguments have.
[[gnu::always_inline]] inline void Machine::advance(Attempt& attempt) {
  const auto clashes = [&](const Routine& routine) {
    for (std::uint32_t bits = routine.symbols & attempt.bound; bits != 0; bits &= bits - 1) {
      const int index = std::countr_zero(bits);
      const Term symbol = heap_.symbol(arguments_[index]);
      const Term pattern = routine.head.arg(index);
      if (symbol != pattern && !same_functor(symbol, pattern)) return true;
    }
    return false;
  };
  for (std::size_t passed = 1;; ++passed) {
    attempt.clause = attempt.later.next();
    if (attempt.clause == ClauseCursor::end || !clashes(attempt.callee->clauses[attempt.clause]))
      return;
    if (passed % 4 == 0) heap_.spend(1);
  }
}

bool Machine::call(Routines& callee, Place continuation) {
  const std::size_t choices = choices_.size();
  if (callee.source == nullptr) return enter(callee, 0, continuation, choices);
  const auto symbol_at = [&](std::size_t index) {
    return Heap::is_unbound(arguments_[index]) ? Term() : heap_.symbol(arguments_[index]);
  };
  Attempt attempt{&callee, ClauseCursor::end, bound_arguments(),
                  callee.source->clauses_for(symbol_at)};
  advance(attempt);
  const std::uint32_t first = attempt.clause;
  if (first == ClauseCursor::end) return false;
  advance(attempt);
  if (attempt.clause != ClauseCursor::end) {
    Choice& choice = push_choice(continuation, arguments_);
    choice.next = attempt;
    choice.running = first;
  }
  computed_.gain += attempt.clause == ClauseCursor::end && callee.clauses.size() > 1 ? 2 : 1;
  return enter(callee, first, continuation, choices);
}

bool Machine::enter(Routines& callee, std::uint32_t clause, Place continuation,
                    std::size_t choices) {
  const Routine& routine = callee.clauses[clause];
  if (routine.start == 0) instructions_.translate(callee, clause);
  heap_.spend(1 + routine.slots / 8);
  const std::uint32_t frame =
      std::max(continuation.frame, choices_.empty() ? 0 : choices_.back().top_frame) + 1;
  const std::uint32_t begin = frames_[frame - 1].slots_end;
  const std::uint32_t end = begin + routine.slots;
  if (frame > max_stack_entries || end > std::min(max_stacked_terms, limits_.memory))
    throw GiveUp{true};
  if (frame >= frames_.size()) frames_.resize(2 * std::size_t{frame});
  if (end > slots_.size()) slots_.resize(2 * std::size_t{end});
  const std::span<Term> values(slots_.data() + begin, routine.variables);
  std::ranges::fill(values, Term());

  const std::span<const Term> patterns = routine.head.args();
  for (std::size_t i = 0; i < patterns.size(); ++i) {
    if (!heap_.match(patterns[i], arguments_[i], values.data())) return false;
  }
  trace_ += routine.mark;
  at_ = continuation;
  if (routine.start == Instructions::no_body) return true;
  // Backtracking into the body does not empty a slot, so none is filled later.
  for (Term& value : values.subspan(routine.first_local)) {
    if (!value) value = heap_.new_variable();
  }
  frames_[frame] = {continuation, static_cast<std::uint32_t>(choices), end};
  at_ = {routine.start, frame};
  return true;
}

Machine::Choice& Machine::push_choice(Place place, std::span<const Term> saved) {
  heap_.spend(2 + saved.size() / 4);
  if (heap_.seen_bindings() > limits_.seen_bindings) throw GiveUp();
  if (heap_.seen_bindings() > 0 && choices_.size() > max_guessing_choices_) {
    max_guessing_choices_ = few_guessing_choices;
    throw GiveUp();
  }
  if (choices_.size() > max_stack_entries || saved_.size() > max_stacked_terms) throw GiveUp{true};
  const std::uint32_t top = std::max(place.frame, choices_.empty() ? 0 : choices_.back().top_frame);
  choices_.push_back({.place = place,
                      .heap = heap_.mark(),
                      .top_frame = top,
                      .first_saved = static_cast<std::uint32_t>(saved_.size()),
                      .trace = trace_,
                      .is_indexed = is_indexed_,
                      .answers = computed_.traces.size()});
  saved_.insert(saved_.end(), saved.begin(), saved.end());
  return choices_.back();
}

void Machine::pop_choices(std::size_t count) {
  saved_.resize(choices_[count].first_saved);
  choices_.resize(count);
  heap_.protect(choices_.empty() ? Heap::Mark() : choices_.back().heap);
}

void Machine::cut(std::size_t choices) {
  if (choices >= choices_.size()) return;
  if (choices_[choices].heap.seen_bindings != heap_.seen_bindings()) throw GiveUp();
  pop_choices(choices);
}

bool Machine::retry() {
  const Choice& choice = choices_.back();
  heap_.undo(choice.heap);
  ++computed_.gain;
  arguments_.assign(saved_.begin() + choice.first_saved, saved_.end());
  trace_ = choice.trace;
  is_indexed_ = choice.is_indexed;
  if (choice.next.callee != nullptr) return retry_clause();
  at_ = choice.place;
  trace_ += mix_hash(2, 1);
  pop_choices(choices_.size() - 1);
  return arguments_.empty() || heap_.unify(arguments_[0], arguments_[1]);
}

bool Machine::retry_clause() {
  const std::size_t choices = choices_.size() - 1;
  Choice& choice = choices_.back();
  Routines& callee = *choice.next.callee;
  const std::uint32_t clause = choice.next.clause;
  const Place continuation = choice.place;
  if (computed_.traces.size() > choice.answers) choice.answered = choice.running;
  choice.answers = computed_.traces.size();
  choice.running = clause;
  for (std::size_t i = 0; choice.answered != ClauseCursor::end && i < arguments_.size(); ++i) {
    const Term earlier = callee.source->clause(choice.answered).indexed_head.arg(i);
    const Term later = callee.source->clause(clause).indexed_head.arg(i);
    is_indexed_ = is_indexed_ || is_told_apart(arguments_[i], earlier, later, 1);
  }
  advance(choice.next);
  if (choice.next.clause == ClauseCursor::end) pop_choices(choices);
  return enter(callee, clause, continuation, choices);
}

// Whether some value of a seen variable in the term matches one pattern and not a later one, as far
// as an index looks. `earlier` is no term below a variable.
bool Machine::is_told_apart(Term term, Term earlier, Term later, int depth) const {
  if (later.is_variable() || later == earlier || depth >= max_index_depth) return false;
  term = heap_.dereference(term);
  const bool is_alike = earlier && same_functor(earlier, later);
  const bool is_seen = Heap::is_seen(term);
  if (is_seen && !is_alike) return true;
  if (!is_seen && (Heap::is_unbound(term) || !same_functor(heap_.symbol(term), later)))
    return false;
  for (std::size_t i = 0; i < later.arity(); ++i) {
    if (is_told_apart(is_seen ? term : heap_.args(term)[i], is_alike ? earlier.arg(i) : Term(),
                      later.arg(i), depth + 1)) {
      return true;
    }
  }
  return false;
}

void Machine::add_answer() {
  if (is_indexed_) throw GiveUp();
  if (computed_.traces.size() == limits_.answers) throw GiveUp();
  computed_.traces.push_back(trace_);
  ++computed_.gain;
  std::size_t variables = 0;
  std::size_t nodes = 0;
  for (const Term root : roots_) {
    const Term value = computed_.values.emplace_back(heap_.store(root));
    const std::size_t size = written_size(value);
    if (size > limits_.size || size > context_.options.max_term_size || is_too_deep(value))
      throw GiveUp();
    limits_.size -= size;
    if (context_.store.dialect() == Dialect::swi || !value.is_compound()) continue;
    variables += variables_of(value).size();
    nodes += size;
  }
  if (variables > max_portable_variables + roots_.size() || nodes > max_portable_size)
    throw GiveUp();
}

}  // namespace burnish
