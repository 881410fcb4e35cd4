// Type tests, decided by a term's shape or by the facts about a variable, and must_be/2.
#include <algorithm>
#include <array>

#include "assertions/evaluators/registry.hpp"
#include "term/order.hpp"
#include "term/traverse.hpp"

namespace burnish::evaluators {
namespace {

using Test = Truth (*)(const Call&, Term);

template <Facts Wanted>
Truth has(const Call& call, Term term) {
  const Facts known = call.root_facts(term);
  if (implies(known, Wanted)) return Truth::always;
  if (term.is_variable()) return is_contradictory(known | Wanted) ? Truth::never : Truth::maybe;
  // The two systems differ on whether [] is an atom.
  const bool is_disputed =
      Wanted == Facts::atom && term == atoms::nil && call.dialect() == Dialect::iso;
  return is_disputed ? Truth::maybe : Truth::never;
}

Truth is_callable(const Call& call, Term term) {
  if (term.is_compound() && (term.name() == atoms::dict || term.name() == atoms::nil)) {
    return Truth::maybe;
  }
  return std::max(has<Facts::atom>(call, term), has<Facts::compound>(call, term));
}

Truth is_rational(const Call& call, Term term) {
  if (!term.is_variable()) return truth(term.is_number() && !term.is_real());
  if (call.has(term, Facts::integer)) return Truth::always;
  return call.has(term, Facts::real) ? Truth::never
                                     : std::min(has<Facts::number>(call, term), Truth::maybe);
}

Truth is_string(const Call& call, Term term) {
  if (!term.is_variable()) return truth(term.is_string());
  constexpr std::array others{Facts::free, Facts::atom, Facts::number, Facts::compound,
                              Facts::list};
  const bool is_other =
      std::ranges::any_of(others, [&](Facts other) { return call.has(term, other); });
  return is_other ? Truth::never : Truth::maybe;
}

Truth is_dict(const Call& call, Term term) {
  const bool is_other = term.is_variable() ? call.is_free(term) || call.has(term, Facts::atomic) ||
                                                 call.has(term, Facts::list)
                                           : !term.is_compound() || term.name() != atoms::dict;
  return is_other ? Truth::never : Truth::maybe;
}

Truth is_list(const Call& call, Term term) {
  while (term.is_cons()) term = term.arg(1);
  return has<Facts::list>(call, term);
}

Truth is_ground(const Call& call, Term term) {
  Truth ground = Truth::always;
  for_each_variable(term, [&](VariableId id) {
    ground = std::min(ground, has<Facts::ground>(call, Term::variable(id)));
  });
  return ground;
}

Truth is_acyclic(const Call& call, Term term) {
  bool is_known = true;
  for_each_variable(term, [&](VariableId id) {
    const Term variable = Term::variable(id);
    is_known = is_known && (call.is_free(variable) || call.has(variable, Facts::atomic));
  });
  return is_known ? Truth::always : Truth::maybe;
}

template <int Least>
Truth is_integer_from(const Call& call, Term term) {
  if (!term.is_integer()) return std::min(has<Facts::integer>(call, term), Truth::maybe);
  return truth(std::is_gteq(compare_numbers(term, Term::small_integer(Least))));
}

Truth is_boolean(const Call& /*call*/, Term term) {
  if (term.is_variable()) return Truth::maybe;
  return truth(term == atoms::truth || term == atoms::falsity);
}

Truth is_anything(const Call& /*call*/, Term /*term*/) { return Truth::always; }

struct NamedType {
  std::string_view name;
  Test test;
};

constexpr std::array named_types{
    NamedType{"any", is_anything},
    NamedType{"atom", has<Facts::atom>},
    NamedType{"atomic", has<Facts::atomic>},
    NamedType{"boolean", is_boolean},
    NamedType{"callable", is_callable},
    NamedType{"compound", has<Facts::compound>},
    NamedType{"float", has<Facts::real>},
    NamedType{"ground", is_ground},
    NamedType{"integer", has<Facts::integer>},
    NamedType{"list", is_list},
    NamedType{"nonneg", is_integer_from<0>},
    NamedType{"nonvar", has<Facts::nonvar>},
    NamedType{"number", has<Facts::number>},
    NamedType{"positive_integer", is_integer_from<1>},
    NamedType{"proper_list", is_list},
    NamedType{"rational", is_rational},
    NamedType{"string", is_string},
    NamedType{"var", has<Facts::free>},
};

bool surely_has_named_type(const Call& call, Term type, Term term) {
  return std::ranges::any_of(named_types, [&](const NamedType& named) {
    return type.is(named.name, 0) && named.test(call, term) == Truth::always;
  });
}

bool surely_has_type(const Call& call, Term type, Term term) {
  if (type.is("list_or_partial_list", 0)) {
    const Term tail = ListPrefix(term).tail;
    return call.is_free(tail) || call.has(tail, Facts::list);
  }
  if (type.is("list", 1)) {
    const ListPrefix list(term);
    return list.is_proper() &&
           std::ranges::all_of(
               list.elements,
               [&](Term element) { return surely_has_named_type(call, type.arg(0), element); }) &&
           (!list.elements.empty() || type.arg(0).is("any", 0));
  }
  if (type.is("oneof", 1)) {
    const ListPrefix list(type.arg(0));
    return type.is_ground() && std::ranges::find(list.elements, term) != list.elements.end();
  }
  if (type.is("between", 2)) {
    return type.arg(0).is_integer() && type.arg(1).is_integer() && term.is_integer() &&
           std::is_lteq(compare_numbers(type.arg(0), term)) &&
           std::is_lteq(compare_numbers(term, type.arg(1)));
  }
  return surely_has_named_type(call, type, term);
}

// It throws where it does not succeed.
Outcome must_be(const Call& call) {
  return call.decide(surely_has_type(call, call[0], call[1]) ? Truth::always : Truth::maybe);
}

template <Test Holds>
Outcome test(const Call& call) {
  return call.decide(Holds(call, call[0]));
}

constexpr std::array table_of_type_tests{
    Builtin{"var", 1, In::all, run<test<has<Facts::free>>>},
    Builtin{"nonvar", 1, In::all, run<test<has<Facts::nonvar>>>},
    Builtin{"atom", 1, In::all, run<test<has<Facts::atom>>>},
    Builtin{"number", 1, In::all, run<test<has<Facts::number>>>},
    Builtin{"integer", 1, In::all, run<test<has<Facts::integer>>>},
    Builtin{"float", 1, In::all, run<test<has<Facts::real>>>},
    Builtin{"atomic", 1, In::all, run<test<has<Facts::atomic>>>},
    Builtin{"compound", 1, In::all, run<test<has<Facts::compound>>>},
    Builtin{"callable", 1, In::all, run<test<is_callable>>},
    Builtin{"is_list", 1, In::all, run<test<is_list>>},
    Builtin{"list", 1, In::gnu, run<test<is_list>>},
    Builtin{"ground", 1, In::all, run<test<is_ground>>},
    Builtin{"acyclic_term", 1, In::all, run<test<is_acyclic>>},
    Builtin{"string", 1, In::swi, run<test<is_string>>},
    Builtin{"rational", 1, In::swi, run<test<is_rational>>},
    Builtin{"is_dict", 1, In::swi, run<test<is_dict>>},
    Builtin{"must_be", 2, In::swi, run<must_be>},
};

}  // namespace

std::span<const Builtin> type_test_builtins() { return table_of_type_tests; }

}  // namespace burnish::evaluators
