// Relations between integers: succ/2, plus/3, between/3, for/3 and numlist/3.
#include <array>

#include "assertions/evaluators/expression.hpp"
#include "assertions/evaluators/registry.hpp"
#include "term/order.hpp"

namespace burnish::evaluators {
namespace {

bool is_integer(const Call& call, Term term) {
  return term.is_integer() && is_representable(term, call.dialect());
}
bool is_below(Term left, Term right) { return std::is_lt(compare_numbers(left, right)); }

Term calculate(const Call& call, Term left, Atom function, Term right) {
  return value_of(call, call.store().compound(function, {left, right}));
}

Outcome succ(const Call& call) {
  const Term zero = count_term(0);
  const Term one = count_term(1);
  const auto is_natural = [&](Term term) {
    return is_integer(call, term) && !is_below(term, zero);
  };
  if (is_natural(call[0]) && (call.is_free(call[1]) || is_natural(call[1]))) {
    return call.answer(1, calculate(call, call[0], atoms::plus, one));
  }
  if (!call.is_free(call[0]) || !is_natural(call[1])) return undecided;
  if (call[1] == zero) return failure();
  return call.answer(0, calculate(call, call[1], atoms::minus, one));
}

Outcome plus(const Call& call) {
  if (call[0].is_integer() && call[1].is_integer()) {
    if (!call.is_free(call[2]) && !call[2].is_integer()) return undecided;
    return call.answer(2, calculate(call, call[0], atoms::plus, call[1]));
  }
  const std::size_t unknown = call[0].is_integer() ? 1 : 0;
  if (!call.is_free(call[unknown]) || !call[1 - unknown].is_integer() || !call[2].is_integer()) {
    return undecided;
  }
  return call.answer(unknown, calculate(call, call[2], atoms::minus, call[1 - unknown]));
}

// The integers from `first` to `last`, unless they are more than `limit`.
std::optional<std::vector<Term>> range(Term first, Term last, std::size_t limit) {
  if (!first.is_small_integer() || !last.is_small_integer()) return std::nullopt;
  const std::int64_t low = first.small_value();
  const std::int64_t high = last.small_value();
  if (low <= high && static_cast<std::size_t>(high - low) >= limit) return std::nullopt;
  std::vector<Term> integers;
  for (std::int64_t i = low; i <= high; ++i) integers.push_back(Term::small_integer(i));
  return integers;
}

template <std::size_t Low, std::size_t Value>
Outcome between(const Call& call) {
  const Term low = call[Low];
  const Term high = call[Low + 1];
  const bool is_endless = call.is_swi() && (high.is("inf", 0) || high.is("infinite", 0));
  if (!is_integer(call, low) || !(is_endless || is_integer(call, high))) return undecided;
  if (is_integer(call, call[Value])) {
    return call.decide(!is_below(call[Value], low) && (is_endless || !is_below(high, call[Value])));
  }
  if (!call.is_free(call[Value])) return undecided;
  const auto values = range(low, high, std::max<std::size_t>(call.max_answers(), 1));
  if (!values) return undecided;
  Answers answers;
  for (const Term value : *values) {
    if (!call.add_answer(answers, {{Value, value}})) return undecided;
  }
  return answers;
}

Outcome numlist(const Call& call) {
  const auto values = range(call[0], call[1], call.max_size() / 2);
  if (!values) return undecided;
  return values->empty() ? failure() : call.answer(2, call.list(*values));
}

constexpr std::array table_of_integers{
    Builtin{"succ", 2, In::all, run<succ>},
    Builtin{"plus", 3, In::swi, run<plus>},
    Builtin{"between", 3, In::all, run<between<0, 2>>},
    Builtin{"for", 3, In::gnu, run<between<1, 0>>},
    Builtin{"numlist", 3, In::swi, run<numlist>},
};

}  // namespace

std::span<const Builtin> integer_builtins() { return table_of_integers; }

}  // namespace burnish::evaluators
