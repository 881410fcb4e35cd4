// is/2, the arithmetic comparisons, and the list predicates that fold with is/2.
#include <algorithm>
#include <array>

#include "assertions/evaluators/expression.hpp"
#include "assertions/evaluators/registry.hpp"
#include "term/order.hpp"

namespace burnish::evaluators {
namespace {

Outcome is(const Call& call) {
  if (call[1].is_variable() && call.has(call[1], Facts::integer)) return call.answer(0, call[1]);
  return call.answer(0, value_of(call, call[1]));
}

template <bool Less, bool Equal, bool Greater>
Outcome compare(const Call& call) {
  if (call[0] == call[1] && call[0].is_variable() && call.has(call[0], Facts::integer)) {
    return call.decide(Equal);
  }
  if (!call[0].is_ground() || !call[1].is_ground()) return undecided;
  const Term left = value_of(call, call[0]);
  const Term right = left ? value_of(call, call[1]) : Term();
  if (!right) return undecided;
  const auto order = compare_numbers(left, right);
  if (order == std::partial_ordering::unordered) return undecided;
  if (std::is_eq(order)) return call.decide(Equal);
  if (std::is_lt(order)) return call.decide(Less);
  return call.decide(Greater);
}

Outcome fold(const Call& call, std::string_view function, Term start, Term list) {
  if (!start.is_number() || !list.is_ground()) return undecided;
  const Atom name = call.store().atom(function);
  Term expression = start;
  for (; list.is_cons() && list.arg(0).is_number(); list = list.arg(1)) {
    expression = call.store().compound(name, {expression, list.arg(0)});
  }
  if (list != atoms::nil) return undecided;
  return call.answer(1, value_of(call, expression));
}

Outcome sum_list(const Call& call) { return fold(call, "+", Term::small_integer(0), call[0]); }

template <bool Greatest>
Outcome extreme_of_list(const Call& call) {
  if (call[0] == atoms::nil) return failure();
  if (!call[0].is_cons()) return undecided;
  // GNU Prolog does not use max/2 here, and chooses otherwise between 1 and 1.0.
  const auto is_like_first = [&](Term element) { return element.kind() == call[0].arg(0).kind(); };
  if (!call.is_swi() && !std::ranges::all_of(ListPrefix(call[0]).elements, is_like_first))
    return undecided;
  return fold(call, Greatest ? "max" : "min", call[0].arg(0), call[0].arg(1));
}

constexpr std::array table_of_arithmetic{
    Builtin{"is", 2, In::all, run<is>},
    Builtin{"<", 2, In::all, run<compare<true, false, false>>},
    Builtin{"=<", 2, In::all, run<compare<true, true, false>>},
    Builtin{"=:=", 2, In::all, run<compare<false, true, false>>},
    Builtin{"=\\=", 2, In::all, run<compare<true, false, true>>},
    Builtin{">=", 2, In::all, run<compare<false, true, true>>},
    Builtin{">", 2, In::all, run<compare<false, false, true>>},
    Builtin{"sum_list", 2, In::all, run<sum_list>},
    Builtin{"sumlist", 2, In::swi, run<sum_list>},
    Builtin{"max_list", 2, In::all, run<extreme_of_list<true>>},
    Builtin{"min_list", 2, In::all, run<extreme_of_list<false>>},
};

}  // namespace

std::span<const Builtin> arithmetic_builtins() { return table_of_arithmetic; }

}  // namespace burnish::evaluators
