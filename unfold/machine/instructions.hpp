// The program as the static machine runs it. A clause is translated when it is first entered, and
// a goal is looked up when it is first reached.
#pragma once

#include <unordered_map>
#include <vector>

#include "unfold/clauses.hpp"

namespace burnish {

class UnfoldContext;

// A clause.
struct Routine {
  static constexpr std::uint32_t bits = 32;
  Term head;
  std::uint64_t mark = 0;
  std::uint32_t start = 0;  // of its instructions, or 0 until it has some
  std::uint32_t variables = 0;
  std::uint32_t slots = 0;        // for the variables, and then for the conditionals
  std::uint32_t first_local = 0;  // the variables below it are in the head
  std::uint32_t symbols = 0;      // a bit for each of the first arguments that is no variable
};

struct Routines {
  const PreparedPredicate* source = nullptr;  // null for the one clause that stands for a body
  std::vector<Routine> clauses;
};

struct Instruction {
  enum class Op : std::uint8_t {
    answer,
    look_up,  // `term` is a goal, which makes this one of the next three
    call,     // of `callee`, with the arguments of `term`
    builtin,  // `term` is left to its evaluator, and `operand` counts the steps that it has cost
    reduce,   // what `term` calls depends on its arguments
    unify,
    fail,
    cut,
    note_choices,  // in the slot `operand`
    commit,        // to the choices noted there
    local_cut,     // the same, but the next choice stays too
    branch,        // leaves a choice to go on at `operand`
    jump,
    proceed,
    give_up,
  };
  Op op = Op::answer;
  bool is_last = false;  // only `proceed` follows
  std::uint32_t operand = 0;
  Term term;
  Routines* callee = nullptr;
  Term written;  // a builtin with its module qualifiers
};

class Instructions {
 public:
  static constexpr std::uint32_t answer = 0;
  static constexpr std::uint32_t no_body = 1;

  explicit Instructions(UnfoldContext& context);

  // Any other member may move the instructions.
  Instruction& operator[](std::uint32_t address) { return instructions_[address]; }
  void translate(Routines& routines, std::uint32_t clause);
  void look_up(std::uint32_t address);
  // A call that runs the goal, which may be a control construct. It has the goal's variables.
  Instruction call_of(Term goal);
  // A goal or body that does the same as a goal with no clauses, for all its instances. No term if
  // there is none.
  Term reduced(Term goal);
  // The library's clauses for a builtin that takes no closure, or null. `goal` is an instance of
  // it.
  Routines* library_clauses(Term written, Term goal);

 private:
  struct Scope {
    Routine& routine;
    Instruction cut;
    std::size_t depth = 0;
  };

  Routines* routines_of(Term goal);
  void add_body(const Body& body, Routine& routine);
  void add_goal(Term goal, Scope scope, bool is_last);
  void add_choice(Term goal, const Scope& scope, bool is_last);
  std::uint32_t add(const Instruction& instruction);
  std::uint32_t end() const { return static_cast<std::uint32_t>(instructions_.size()); }

  UnfoldContext& context_;
  std::vector<Instruction> instructions_;
  std::unordered_map<const PreparedPredicate*, Routines> predicates_;
  std::unordered_map<Term, Routines> bodies_;
};

}  // namespace burnish
