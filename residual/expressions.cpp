#include "residual/expressions.hpp"

#include <algorithm>
#include <array>

namespace burnish {
namespace {

enum class Family : std::uint8_t {
  ring,      // gives an integer for integers
  bitwise,   // takes and gives only integers
  division,  // the same, and throws for 0
  integral,  // the same, and may throw otherwise
  other,
};

struct Function {
  std::string_view name;
  std::size_t arity;
  Family family;
};

constexpr std::array functions{
    Function{"+", 2, Family::ring},        Function{"-", 2, Family::ring},
    Function{"*", 2, Family::ring},        Function{"-", 1, Family::ring},
    Function{"min", 2, Family::ring},      Function{"max", 2, Family::ring},
    Function{"abs", 1, Family::ring},      Function{"sign", 1, Family::ring},
    Function{"/\\", 2, Family::bitwise},   Function{"\\/", 2, Family::bitwise},
    Function{"xor", 2, Family::bitwise},   Function{"\\", 1, Family::bitwise},
    Function{"//", 2, Family::division},   Function{"mod", 2, Family::division},
    Function{"rem", 2, Family::division},  Function{"div", 2, Family::division},
    Function{">>", 2, Family::integral},   Function{"<<", 2, Family::integral},
    Function{"/", 2, Family::other},       Function{"**", 2, Family::other},
    Function{"^", 2, Family::other},       Function{"gcd", 2, Family::other},
    Function{"sqrt", 1, Family::other},    Function{"sin", 1, Family::other},
    Function{"cos", 1, Family::other},     Function{"atan", 1, Family::other},
    Function{"exp", 1, Family::other},     Function{"log", 1, Family::other},
    Function{"float", 1, Family::other},   Function{"truncate", 1, Family::other},
    Function{"round", 1, Family::other},   Function{"floor", 1, Family::other},
    Function{"ceiling", 1, Family::other},
};

const Function* function_of(Term term) {
  if (!term.is_compound() || term.size() > max_expression_size) return nullptr;
  const auto* const found = std::ranges::find_if(
      functions, [&](const Function& function) { return term.is(function.name, function.arity); });
  return found == functions.end() ? nullptr : found;
}

bool is_known_number(Term term, const VariableFacts& facts) {
  return term.is_variable() ? implies(facts.of(term.variable_id()), Facts::number)
                            : term.is_number();
}

}  // namespace

bool is_evaluation(const Goal& goal) {
  return goal.kind == Goal::Kind::call && goal.traits.builtin && goal.term.is(atoms::is, 2);
}

bool is_comparison(const Goal& goal) {
  static constexpr std::array names{"<", ">", "=<", ">=", "=:=", "=\\="};
  return goal.kind == Goal::Kind::call && goal.traits.builtin && goal.term.arity() == 2 &&
         std::ranges::find(names, goal.term.name().text()) != names.end();
}

bool is_plain_expression(Term expression) {
  if (expression.is_variable() || expression.is_number()) return true;
  return function_of(expression) != nullptr &&
         std::ranges::all_of(expression.args(), is_plain_expression);
}

bool is_repeatable(Term expression, const VariableFacts& facts) {
  if (function_of(expression) == nullptr) return is_known_number(expression, facts);
  return std::ranges::all_of(expression.args(),
                             [&](Term operand) { return is_repeatable(operand, facts); });
}

bool is_total(Term expression, const VariableFacts& facts, Dialect dialect) {
  const Function* function = function_of(expression);
  if (function == nullptr) return is_known_number(expression, facts);
  // Bounded integers may overflow.
  if (dialect != Dialect::swi || function->family > Family::division) return false;
  if (function->family == Family::division &&
      (!expression.arg(1).is_small_integer() || expression.arg(1).small_value() == 0))
    return false;
  return std::ranges::all_of(expression.args(), [&](Term operand) {
    return is_total(operand, facts, dialect) && type_of_value(operand, facts) == Facts::integer;
  });
}

Facts type_of_value(Term expression, const VariableFacts& facts) {
  bool is_integer = expression.is_integer();
  if (expression.is_variable()) {
    is_integer = implies(facts.of(expression.variable_id()), Facts::integer);
  } else if (const Function* function = function_of(expression)) {
    is_integer = function->family != Family::other &&
                 (function->family != Family::ring ||
                  std::ranges::all_of(expression.args(), [&](Term operand) {
                    return type_of_value(operand, facts) == Facts::integer;
                  }));
  }
  return is_integer ? Facts::integer : Facts::number;
}

}  // namespace burnish
