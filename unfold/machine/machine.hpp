// The static machine runs a goal to its end as a Prolog would, with no ancestors and no whistle,
// and gives all its answers or nothing. It is for long computations that leave no code.
//
// The answers hold for every run-time value of the goal's seen variables. Such a value can only
// make a unification fail, so it gives up where that would matter: at a cut that prunes a choice
// made before a seen variable was bound, and where the target's index on a seen variable might
// tell two answers apart. It also gives up at any goal that it cannot evaluate.
#pragma once

#include <optional>

#include "unfold/machine/heap.hpp"
#include "unfold/machine/instructions.hpp"

namespace burnish {

struct Computed {
  std::vector<Term> variables;  // of the goal
  // Their values in each answer in turn. A variable in one is named as Heap::number_of says, and
  // the first numbers stand for `variables`.
  std::vector<Term> values;
  std::vector<std::uint64_t> traces;  // one for each answer, as in Path
  std::size_t gain = 0;               // as in Tally
  std::size_t evaluations = 0;
};

class Machine {
 public:
  struct Limits {
    std::size_t steps = 0;
    std::size_t answers = 0;
    std::size_t size = 0;           // of all the answers
    std::size_t seen_bindings = 0;  // ahead of a choice
    std::size_t memory = SIZE_MAX;  // cells of the heap, and of the stack
  };
  struct Outcome {
    std::optional<Computed> computed;
    std::size_t steps = 0;
    bool is_too_long = false;
  };

  explicit Machine(UnfoldContext& context);

  // `facts` tells which of the goal's variables are fresh.
  Outcome run(Term goal, const VariableFacts& facts, const Limits& limits);

 private:
  struct Place {
    std::uint32_t address = Instructions::answer;
    std::uint32_t frame = 0;
  };
  // An entered clause. Its slots begin where those of the frame below it end.
  struct Frame {
    Place continuation;
    std::uint32_t choices = 0;  // that a cut leaves
    std::uint32_t slots_end = 0;
  };
  // A call of one clause, and the clauses that are left after it.
  struct Attempt {
    Routines* callee = nullptr;
    std::uint32_t clause = ClauseCursor::end;
    std::uint32_t bound = 0;  // as Routine::symbols, of the arguments
    ClauseCursor later;
  };
  // Without a callee it is a branch, which first unifies its saved terms if it has any.
  struct Choice {
    Place place;
    Heap::Mark heap;
    std::uint32_t top_frame = 0;
    std::uint32_t first_saved = 0;
    std::uint64_t trace = 0;
    bool is_indexed = false;
    Attempt next;
    std::uint32_t running = ClauseCursor::end;
    std::uint32_t answered = ClauseCursor::end;  // the last clause to give an answer
    std::size_t answers = 0;                     // before `running` began
  };

  void start(Term goal, const VariableFacts& facts);
  bool execute();
  Term* slots() { return slots_.data() + frames_[at_.frame - 1].slots_end; }
  Place after(const Instruction& call) const {
    return call.is_last ? frames_[at_.frame].continuation : at_;
  }
  void build_arguments(Term goal);
  bool call(Routines& callee, Place continuation);
  std::uint32_t bound_arguments() const;
  void advance(Attempt& attempt);
  bool enter(Routines& callee, std::uint32_t clause, Place continuation, std::size_t choices);
  Choice& push_choice(Place place, std::span<const Term> saved);
  void pop_choices(std::size_t count);
  void cut(std::size_t choices);
  bool retry();
  bool retry_clause();
  bool is_told_apart(Term term, Term earlier, Term later, int depth) const;
  void add_answer();

  // outside_calls.cpp
  Term stored_goal(Term goal);
  bool builtin(std::uint32_t address);
  bool reduce(std::uint32_t address);
  std::optional<bool> evaluate(Term goal);

  UnfoldContext& context_;
  Instructions instructions_;
  Heap heap_;
  std::size_t max_guessing_choices_;
  Limits limits_;
  Computed computed_;
  std::vector<Term> roots_;  // the goal's variables on the heap
  std::vector<Term> arguments_;
  std::vector<Frame> frames_;
  std::vector<Term> slots_;
  std::vector<Choice> choices_;
  std::vector<Term> saved_;  // by the choices
  Place at_;
  std::uint64_t trace_ = 0;
  bool is_indexed_ = false;  // an index might remove a choice between the last answer and here
};

}  // namespace burnish
