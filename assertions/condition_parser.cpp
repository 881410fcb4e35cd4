#include "assertions/condition_parser.hpp"

#include <algorithm>

#include "assertions/malformed.hpp"

namespace burnish {
namespace {

using Kind = Condition::Kind;

constexpr std::size_t max_nesting = 64;
constexpr std::int64_t max_arity = 1024;

bool is_operator_term(Term term) {
  if (term.arity() != 1 && term.arity() != 2) return false;
  const std::string_view name = term.name().text();
  return name == "is" || name.find_first_not_of("+-*/\\^<>=~:.?@#&$") == std::string_view::npos;
}

class ConditionParser {
 public:
  ConditionParser(Store& store, std::span<const Term> variables, Place place, Author author)
      : store_(store), variables_(variables), place_(place), author_(author) {}

  Condition parse(Term term, std::size_t depth = 0) const {
    if (depth > max_nesting) throw Malformed("the condition is nested too deeply");
    if (term == atoms::truth) return {};
    if (term.is(atoms::comma, 2)) return junction(Kind::all, term, depth);
    if (term.is("ground", 1) && !term.arg(0).is_variable()) return all_ground(term.arg(0));
    if (term.is("list", 2)) return typed(term, element_type(term.arg(1)));
    if (term.arity() == 1) return typed(term, {term.name(), author_});
    if (place_ == Place::type_body) reject(term);
    if (term.is(atoms::semicolon, 2)) return junction(Kind::any, term, depth);
    if (term.is("indep", 2)) return {Kind::independent, subject(term, 0), subject(term, 1)};
    if (place_ == Place::entry) reject(term);
    if (term.is(atoms::identical, 2)) {
      const Term other = term.arg(1).is_ground() ? term.arg(1) : subject(term, 1);
      return {Kind::identical, subject(term, 0), other};
    }
    if (place_ == Place::call) reject(term);
    if (term == atoms::fail || term == atoms::falsity) return {Kind::any};
    if (!term.is("covered", 2)) reject(term);
    const auto renumber = [&](VariableId id) { return numbered(Term::variable(id)); };
    return {Kind::covered, subject(term, 0), map_variables(store_, term.arg(1), renumber)};
  }

 private:
  Condition junction(Kind kind, Term term, std::size_t depth) const {
    Condition result{kind};
    const std::vector<Term> parts = operands(term, term.name());
    result.parts.reserve(parts.size());
    for (const Term part : parts) result.parts.push_back(parse(part, depth + 1));
    return result;
  }

  Condition all_ground(Term term) const {
    Condition result;
    const Type ground{store_.atom("ground"), author_};
    for (const Term variable : variables_of(term))
      result.parts.push_back({Kind::typed, numbered(variable), Term(), ground});
    return result;
  }

  Condition typed(Term test, Type type) const {
    const std::string_view name = type.name.text();
    if ((name == "var" || name == "fresh") && (place_ == Place::type_body || type.list_depth > 0)) {
      throw Malformed("`" + std::string(name) +
                      "` cannot be part of a type, which must stay true under later bindings");
    }
    return {Kind::typed, subject(test, 0), Term(), type};
  }

  Type element_type(Term element) const {
    std::uint8_t depth = 1;
    for (; element.is("list", 1) && depth < max_nesting; element = element.arg(0)) ++depth;
    if (!element.is_atom()) {
      throw Malformed("the second argument of list/2 must be a type's name or list(Type), not " +
                      mention(element));
    }
    return {element.name(), author_, depth};
  }

  Term subject(Term test, std::size_t index) const {
    if (!test.arg(index).is_variable()) {
      throw Malformed(mention(test) + " must be given a variable of the head, not " +
                      mention(test.arg(index)));
    }
    return numbered(test.arg(index));
  }

  Term numbered(Term variable) const {
    const auto found = std::ranges::find(variables_, variable);
    if (found == variables_.end())
      throw Malformed("the condition has a variable that does not occur in the head");
    return Term::variable(static_cast<VariableId>(found - variables_.begin()));
  }

  [[noreturn]] void reject(Term term) const {
    std::string allowed = "true, Type(X), list(X, Type)";
    if (place_ != Place::type_body) allowed += ", indep(X, Y)";
    if (place_ == Place::call || place_ == Place::success) allowed += ", X == Y";
    if (place_ == Place::success) allowed += ", covered(X, Term), fail";
    allowed += place_ == Place::type_body ? ", joined by `,`" : ", joined by `,` and `;`";
    const std::string role =
        place_ == Place::type_body ? "in a regular type's clause" : "in this condition";
    throw Malformed(mention(term) + " cannot stand " + role + "; allowed are " + allowed);
  }

  Store& store_;
  std::span<const Term> variables_;
  Place place_;
  Author author_;
};

}  // namespace

std::optional<std::pair<Term, Term>> split_at(Store& store, Term term, Atom separator) {
  SmallVector<Term, 4> above;
  for (; !term.is(separator, 2); term = term.args().back()) {
    if (!is_operator_term(term)) return std::nullopt;
    above.push_back(term);
  }
  Term left = term.arg(0);
  for (; !above.empty(); above.pop_back())
    left = replace_argument(store, above.back(), above.back().arity() - 1, left);
  return std::pair(left, term.arg(1));
}

std::optional<PredicateKey> parse_indicator(Term term) {
  const bool is_nonterminal = term.is("//", 2);
  if (!term.is(atoms::slash, 2) && !is_nonterminal) return std::nullopt;
  const Term name = term.arg(0);
  const Term arity = term.arg(1);
  if (!name.is_atom() || !arity.is_small_integer() || arity.small_value() < 0 ||
      arity.small_value() > max_arity) {
    throw Malformed("Name/Arity needs an atom and an integer from 0 to " +
                    std::to_string(max_arity));
  }
  return PredicateKey{name.name(),
                      static_cast<std::uint32_t>(arity.small_value()) + (is_nonterminal ? 2 : 0)};
}

Pattern parse_pattern(Store& store, Term pattern) {
  const Canonical renamed = canonical(store, pattern);
  return {renamed.term, {renamed.variables.begin(), renamed.variables.end()}};
}

Pattern parse_head(Store& store, Term head) {
  if (!head.is_callable() || head.is_cons())
    throw Malformed("expected a goal or Name/Arity, not " + mention(head));
  Pattern plain;
  for (const Term argument : head.args()) {
    if (!argument.is_variable() || std::ranges::count(plain.variables, argument) > 0)
      return parse_pattern(store, head);
    plain.variables.push_back(argument);
  }
  return plain;
}

Condition parse_condition(Store& store, Term condition, std::span<const Term> variables,
                          Place place, Author author) {
  return ConditionParser(store, variables, place, author).parse(condition);
}

}  // namespace burnish
