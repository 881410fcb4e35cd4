#include "syntax/notation.hpp"

#include "syntax/quasi_quotation.hpp"
#include "syntax/spelling.hpp"

namespace burnish {
namespace {

bool can_stand_bare(Atom name, Dialect dialect) {
  return name != atoms::braces && !needs_quotes(name.text(), dialect);
}

// The infix or postfix operator of a term.
std::optional<Operator> operator_after_operand(Term term, const SyntaxSettings& settings) {
  if (term.arity() != 1 && term.arity() != 2) return std::nullopt;
  const Atom name = term.name();
  const OperatorTable& table = settings.operators;
  if (term.arity() == 1) {
    const auto postfix = table.find(name, Fixity::postfix);
    const bool is_clear = postfix && can_stand_bare(name, settings.dialect) &&
                          !table.find(name, Fixity::prefix) && !table.find(name, Fixity::infix);
    return is_clear ? postfix : std::nullopt;
  }
  const auto infix = table.find(name, Fixity::infix);
  if (!infix || name == atoms::comma) return infix;
  if (name == atoms::bar) return infix->priority >= 1100 ? infix : std::nullopt;
  const bool is_clear =
      can_stand_bare(name, settings.dialect) && !table.find(name, Fixity::postfix);
  return is_clear ? infix : std::nullopt;
}

// Whether a prefix operator before this operand could be read as the left operand of its first
// token, as in `dynamic -a`.
bool starts_like_infix(Term operand, const SyntaxSettings& settings) {
  while (operator_after_operand(operand, settings)) operand = operand.arg(0);
  if (operand.is_number()) return number_text(operand, settings.dialect).starts_with('-');
  if (!operand.is_compound()) return false;
  const Atom name = operand.is_cons() ? atoms::nil : operand.name();
  return settings.operators.find(name, Fixity::infix) ||
         settings.operators.find(name, Fixity::postfix);
}

// After a sign, a number would take the sign for its own, and `-(X^2)` is plainer than `-X^2`.
bool can_follow_sign(Term operand, const SyntaxSettings& settings) {
  return !operand.is_number() &&
         !(operand.is_callable() && settings.operators.is_operator(operand.name()));
}

}  // namespace

std::optional<Operator> operator_notation(Term term, const SyntaxSettings& settings) {
  if (const auto found = operator_after_operand(term, settings)) return found;
  if (term.arity() != 1) return std::nullopt;
  const Atom name = term.name();
  const auto prefix = settings.operators.find(name, Fixity::prefix);
  if (!prefix || !can_stand_bare(name, settings.dialect)) return std::nullopt;
  // SWI-Prolog defines this one in `user`, which the modules of a library do not inherit from.
  if (settings.dialect == Dialect::swi && name.text() == "$") return std::nullopt;
  const bool is_sign = name == atoms::minus || name == atoms::plus;
  if (is_sign && !can_follow_sign(term.arg(0), settings)) return std::nullopt;
  if (settings.operators.find(name, Fixity::postfix)) return std::nullopt;
  return starts_like_infix(term.arg(0), settings) ? std::nullopt : prefix;
}

bool has_dot_notation(Term term, const SyntaxSettings& settings) {
  if (settings.dialect != Dialect::swi || !term.is(".", 2)) return false;
  if (!settings.operators.find(term.name(), Fixity::infix)) return false;
  const Term object = term.arg(0);
  const Term key = term.arg(1);
  const bool is_plain_key =
      key.is_callable() && key.name() != atoms::dict && !is_quasi_quotation(key) &&
      is_word(key.name().text(), settings.dialect) && !settings.operators.is_operator(key.name());
  const bool is_plain_object = object.is_variable() || object.is(".", 2) ||
                               is_quasi_quotation(object) ||
                               (object.is_compound() && object.name() == atoms::dict);
  return is_plain_object && (is_plain_key || key.is_variable());
}

std::optional<std::string> text_notation(Term list, const SyntaxSettings& settings) {
  if (settings.dialect != Dialect::gnu || settings.double_quotes != QuotedText::codes) {
    return std::nullopt;
  }
  std::string text;
  std::size_t letters = 0;
  for (; list.is_cons(); list = list.arg(1)) {
    const std::int64_t code = list.arg(0).is_small_integer() ? list.arg(0).small_value() : 0;
    if (code != '\n' && (code < ' ' || code > '~')) return std::nullopt;
    if (code == ' ' || code == '~' || (code >= 'a' && code <= 'z')) ++letters;
    text += static_cast<char>(code);
  }
  if (list != atoms::nil || letters < 2 || 3 * letters < 2 * text.size()) return std::nullopt;
  return text;
}

}  // namespace burnish
