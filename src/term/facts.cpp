#include "term/facts.hpp"

#include "term/traverse.hpp"

namespace burnish {
namespace {

Facts facts_of_compound(Term term, const VariableFacts& variables) {
  bool ground = true;
  for_each_variable(
      term, [&](VariableId id) { ground = ground && implies(variables.of(id), Facts::ground); });
  Term tail = term;
  while (tail.is_cons()) tail = tail.arg(1);
  const bool list = tail == atoms::nil ||
                    (tail.is_variable() && implies(variables.of(tail.variable_id()), Facts::list));
  return Facts::compound | (ground ? Facts::ground : Facts::none) |
         (list ? Facts::list : Facts::none);
}

}  // namespace

Facts facts_of(Term term, const VariableFacts& variables, bool nil_is_atom) {
  switch (term.kind()) {
    case TermKind::variable:
      return variables.of(term.variable_id());
    case TermKind::integer:
      return Facts::integer;
    case TermKind::rational:
      return Facts::number;
    case TermKind::real:
      return Facts::real;
    case TermKind::atom:
      if (term != atoms::nil) return Facts::atom;
      return Facts::list | (nil_is_atom ? Facts::atom : Facts::atomic);
    case TermKind::string:
      return Facts::atomic;
    case TermKind::compound:
      break;
  }
  return facts_of_compound(term, variables);
}

bool is_contradictory(Facts facts) {
  const auto both = [&](Facts left, Facts right) { return implies(facts, left | right); };
  return both(Facts::free, Facts::nonvar) || both(Facts::atomic, Facts::compound) ||
         both(Facts::atom, Facts::number) || both(Facts::integer, Facts::real) ||
         both(Facts::list, Facts::number);
}

}  // namespace burnish
