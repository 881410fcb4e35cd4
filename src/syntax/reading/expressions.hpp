// Builds terms from a flat sequence of operands and operators, by priority. Pending parts wait on
// stacks, so that no chain of operators is too long. Throws a SyntaxError where priorities clash.
#pragma once

#include "syntax/settings.hpp"
#include "term/traverse.hpp"

namespace burnish::reading {

inline constexpr int max_priority = 1200;
inline constexpr int argument_priority = 999;

struct OperatorUse {
  Atom name;
  Operator definition;
  std::size_t offset = 0;
  Term block;  // the `[...]` or `{...}` that stands as the operator, if one does
};

class Expressions {
 public:
  Expressions(Store& store, const SyntaxSettings& settings) : store_(store), settings_(settings) {}

  // Starts an expression within the current one, as after an opening bracket.
  void begin();
  // Ends the current expression at `offset`.
  Term finish(int priority, std::size_t offset);
  // Ends the current expression, which is empty.
  void abandon() { bases_.pop_back(); }

  bool expects_operand() const { return expects_operand_; }
  bool is_empty() const {
    return operands_.size() == bases_.back().operands && !has_pending_operator();
  }
  // Whether an infix or postfix operator can come next. In SWI-Prolog this may turn the operator
  // before it into an operand, as in `- = X`.
  bool admits(Operator next);

  void add_operand(Term term);
  void add_atom(Atom name, std::size_t offset);
  void add_operator(const OperatorUse& use);

 private:
  struct Operand {
    Term term;
    int priority = 0;
    std::size_t offset = 0;  // of its principal operator
  };
  struct Base {
    std::size_t operands = 0;
    std::size_t operators = 0;
  };

  bool has_pending_operator() const { return operators_.size() > bases_.back().operators; }
  bool binds_before(Operator pending, Operator next) const;
  void complete_last_operator();
  void reduce();
  Term take_operand(int priority);

  Store& store_;
  const SyntaxSettings& settings_;
  SmallVector<Operand> operands_;
  SmallVector<OperatorUse> operators_;
  SmallVector<Base> bases_;
  bool expects_operand_ = true;
};

}  // namespace burnish::reading
