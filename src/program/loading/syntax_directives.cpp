#include "program/loading/syntax_directives.hpp"

#include "term/traverse.hpp"

namespace burnish::loading {
namespace {

constexpr int max_priority = 1200;
constexpr int comma_priority = 1000;

bool may_define(Atom name, Operator definition, const SyntaxSettings& syntax) {
  const Fixity fixity = fixity_of(definition.type);
  if (name == atoms::comma) return false;
  if (name == atoms::bar) {
    return fixity == Fixity::infix &&
           (definition.priority == 0 || definition.priority > comma_priority);
  }
  if (syntax.dialect == Dialect::swi) return true;
  if (name == atoms::nil || name == atoms::braces) return false;
  // The standard lets no name be both infix and postfix.
  return fixity == Fixity::prefix || definition.priority == 0 ||
         !syntax.operators.find(name, fixity == Fixity::infix ? Fixity::postfix : Fixity::infix);
}

// Clears `is_visible` for names that are meant for another module.
Term unqualified(Term names, Atom module, bool& is_visible) {
  for (; names.is(atoms::colon, 2); names = names.arg(1)) {
    const Term owner = names.arg(0);
    is_visible = (module && owner == module) || owner.is("user", 0) || owner.is("system", 0);
  }
  return names;
}

bool set_quotes(std::string_view value, Dialect dialect, QuotedText& form, bool& has_escapes) {
  constexpr std::string_view raw_suffix = "_no_escape";
  const bool is_raw = dialect == Dialect::gnu && value.ends_with(raw_suffix);
  if (is_raw) value.remove_suffix(raw_suffix.size());
  if (value == "codes") {
    form = QuotedText::codes;
  } else if (value == "chars") {
    form = QuotedText::chars;
  } else if (value == "atom") {
    form = QuotedText::atom;
  } else if (value == "string" && dialect == Dialect::swi) {
    form = QuotedText::string;
  } else {
    return false;
  }
  has_escapes = !is_raw;
  return true;
}

bool set_switch(std::string_view value, bool& setting) {
  const bool is_on = value == "true" || value == "on";
  if (!is_on && value != "false" && value != "off") return false;
  setting = is_on;
  return true;
}

}  // namespace

bool define_operators(Term goal, Atom module, SyntaxSettings& syntax) {
  const Term priority = goal.arg(0);
  const auto type =
      goal.arg(1).is_atom() ? parse_operator_type(goal.arg(1).name().text()) : std::nullopt;
  if (!type || !priority.is_small_integer() || priority.small_value() < 0 ||
      priority.small_value() > max_priority) {
    return false;
  }
  const Operator definition{static_cast<int>(priority.small_value()), *type};
  bool are_visible = true;
  const Term names = unqualified(goal.arg(2), module, are_visible);
  const bool is_block = names == atoms::nil && syntax.dialect == Dialect::swi;
  const auto listed = is_block ? std::nullopt : list_elements(names);
  for (const Term element : listed.value_or(std::vector{names})) {
    bool is_visible = are_visible;
    const Term name = unqualified(element, module, is_visible);
    if (!name.is_atom() || !may_define(name.name(), definition, syntax)) return false;
    if (is_visible) syntax.operators.define(name.name(), definition);
  }
  return true;
}

bool is_reading_flag(Term flag) {
  return flag.is("double_quotes", 0) || flag.is("back_quotes", 0) ||
         flag.is("character_escapes", 0) || flag.is("var_prefix", 0) ||
         flag.is("rational_syntax", 0);
}

bool set_reading_flag(Term flag, Term value, SyntaxSettings& syntax) {
  if (!value.is_atom()) return false;
  const std::string_view text = value.name().text();
  if (flag.is("double_quotes", 0)) {
    return set_quotes(text, syntax.dialect, syntax.double_quotes, syntax.double_quote_escapes);
  }
  if (flag.is("back_quotes", 0)) {
    return (text != "atom" || syntax.dialect != Dialect::swi) &&
           set_quotes(text, syntax.dialect, syntax.back_quotes, syntax.back_quote_escapes);
  }
  if (syntax.dialect != Dialect::swi) return false;
  if (flag.is("character_escapes", 0)) return set_switch(text, syntax.character_escapes);
  if (flag.is("var_prefix", 0)) return set_switch(text, syntax.var_prefix);
  if (text != "natural" && text != "compatibility") return false;
  syntax.natural_rationals = text == "natural";
  return true;
}

}  // namespace burnish::loading
