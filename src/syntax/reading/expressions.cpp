#include "syntax/reading/expressions.hpp"

#include <fmt/core.h>

#include <array>

#include "syntax/syntax_error.hpp"

namespace burnish::reading {

void Expressions::begin() {
  bases_.push_back({operands_.size(), operators_.size()});
  expects_operand_ = true;
}

Term Expressions::finish(int priority, std::size_t offset) {
  if (expects_operand_ && has_pending_operator()) complete_last_operator();
  if (expects_operand_) throw SyntaxError{offset, "expected a term here"};
  while (has_pending_operator()) reduce();
  bases_.pop_back();
  // An operator may stand alone as an atom.
  return take_operand(operands_.back().term.is_atom() ? max_priority + 1 : priority);
}

bool Expressions::admits(Operator next) {
  if (expects_operand_ && settings_.dialect == Dialect::swi && has_pending_operator() &&
      operators_.back().definition.right_priority() < next.left_priority()) {
    complete_last_operator();
  }
  return !expects_operand_;
}

void Expressions::add_operand(Term term) {
  operands_.push_back({term});
  expects_operand_ = false;
}

void Expressions::add_atom(Atom name, std::size_t offset) {
  const bool needs_brackets =
      settings_.dialect != Dialect::swi && settings_.operators.is_operator(name);
  operands_.push_back({name, needs_brackets ? max_priority + 1 : 0, offset});
  expects_operand_ = false;
}

void Expressions::add_operator(const OperatorUse& use) {
  const Fixity fixity = fixity_of(use.definition.type);
  while (fixity != Fixity::prefix && has_pending_operator() &&
         binds_before(operators_.back().definition, use.definition)) {
    reduce();
  }
  operators_.push_back(use);
  expects_operand_ = fixity != Fixity::postfix;
  if (fixity == Fixity::postfix) reduce();
}

// Where both readings are possible, as in `a xfy b yfx c`, SWI-Prolog groups to the left and the
// standard to the right.
bool Expressions::binds_before(Operator pending, Operator next) const {
  return settings_.dialect == Dialect::swi ? pending.priority <= next.left_priority()
                                           : pending.right_priority() < next.priority;
}

// No operand follows the last operator, so it is an atom or else postfix, if it can be.
void Expressions::complete_last_operator() {
  OperatorUse last = operators_.back();
  if (fixity_of(last.definition.type) == Fixity::prefix) {
    operators_.pop_back();
    if (last.block) return add_operand(last.block);
    return add_atom(last.name, last.offset);
  }
  if (const auto postfix = settings_.operators.find(last.name, Fixity::postfix)) {
    operators_.back().definition = *postfix;
    expects_operand_ = false;
    reduce();
  }
}

void Expressions::reduce() {
  const OperatorUse use = operators_.back();
  operators_.pop_back();
  const Fixity fixity = fixity_of(use.definition.type);
  std::array<Term, 3> args;
  std::size_t first = args.size();
  if (fixity != Fixity::postfix) args[--first] = take_operand(use.definition.right_priority());
  if (fixity != Fixity::prefix) args[--first] = take_operand(use.definition.left_priority());
  if (use.block) args[--first] = use.block;
  const Term term = store_.compound(use.name, std::span(args).subspan(first));
  operands_.push_back({term, use.definition.priority, use.offset});
}

Term Expressions::take_operand(int priority) {
  const Operand operand = operands_.back();
  operands_.pop_back();
  if (operand.priority <= priority) return operand.term;
  const std::string_view name = store_.spelling(operand.term.name());
  if (operand.term.is_atom()) {
    throw SyntaxError{operand.offset,
                      fmt::format("the operator `{}` needs parentheses to be an operand", name)};
  }
  throw SyntaxError{operand.offset,
                    fmt::format("operator priority clash: `{}` has priority {} where at most {} "
                                "fits; add parentheses",
                                name, operand.priority, priority)};
}

}  // namespace burnish::reading
