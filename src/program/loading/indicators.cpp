#include "program/loading/indicators.hpp"

#include "term/traverse.hpp"

namespace burnish::loading {
namespace {

constexpr std::int64_t max_declared_arity = 1 << 24;

}  // namespace

Qualified strip_module(Term term, Term module) {
  for (; term.is(atoms::colon, 2); term = term.arg(1)) module = term.arg(0);
  return {term, module};
}

std::optional<PredicateKey> parse_indicator(Term indicator) {
  const bool is_nonterminal = indicator.is("//", 2);
  if (!is_nonterminal && !indicator.is(atoms::slash, 2)) return std::nullopt;
  const Term name = strip_module(indicator.arg(0)).term;
  const Term arity = indicator.arg(1);
  if (!name.is_atom() || !arity.is_small_integer() || arity.small_value() < 0 ||
      arity.small_value() > max_declared_arity) {
    return std::nullopt;
  }
  return PredicateKey{name.name(),
                      static_cast<std::uint32_t>(arity.small_value() + (is_nonterminal ? 2 : 0))};
}

std::vector<Qualified> declared_parts(Term specification) {
  std::vector<Qualified> parts;
  std::vector<Qualified> pending{{specification}};
  while (!pending.empty()) {
    const auto [term, module] = strip_module(pending.back().term, pending.back().module);
    pending.pop_back();
    if (term.is_cons() || term.is(atoms::comma, 2)) {
      pending.push_back({term.arg(1), module});
      pending.push_back({term.arg(0), module});
    } else if (term.is("as", 2)) {
      pending.push_back({term.arg(0), module});
    } else if (parse_indicator(term)) {
      parts.push_back({term, strip_module(term.arg(0), module).module});
    } else if (term != atoms::nil) {
      parts.push_back({term, module});
    }
  }
  return parts;
}

std::vector<Term> one_or_many(Term term) { return list_elements(term).value_or(std::vector{term}); }

}  // namespace burnish::loading
