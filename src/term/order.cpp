#include "term/order.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "term/number.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

using Order = std::partial_ordering;

Order compare_exact_with_real(Term exact, double real) {
  constexpr std::int64_t max_exact = std::int64_t{1} << std::numeric_limits<double>::digits;
  if (exact.is_small_integer() && std::abs(exact.small_value()) <= max_exact) {
    return static_cast<double>(exact.small_value()) <=> real;
  }
  const mpq_class value = rational_value(exact);
  if (abs(value) >= std::numeric_limits<double>::max()) return Order::unordered;
  const double truncated = value.get_d();
  if (value == truncated) return truncated <=> real;
  const double beyond = std::nextafter(truncated, sgn(value) * HUGE_VAL);
  return real == truncated || real == beyond ? Order::unordered : truncated <=> real;
}

enum class Rank : std::uint8_t { variable, number, string, nil, atom, compound };

// The lowest and the highest rank that a term may have at run time.
std::pair<Rank, Rank> ranks_of(Term term, Dialect system, const VariableFacts& facts) {
  const auto only = [](Rank rank) { return std::pair(rank, rank); };
  if (term.is_number()) return only(Rank::number);
  if (term.is_string()) return only(Rank::string);
  if (term.is_compound()) return only(Rank::compound);
  if (term == atoms::nil && system == Dialect::swi) return only(Rank::nil);
  if (term.is_atom()) return only(Rank::atom);
  const Facts known = facts.of(term.variable_id());
  if (implies(known, Facts::free)) return only(Rank::variable);
  if (implies(known, Facts::number)) return only(Rank::number);
  if (implies(known, Facts::atom)) return only(Rank::atom);
  if (implies(known, Facts::compound)) return only(Rank::compound);
  return {implies(known, Facts::nonvar) ? Rank::number : Rank::variable,
          implies(known, Facts::atomic) ? Rank::atom : Rank::compound};
}

// GNU Prolog keeps only 32 bits of the difference of two integers.
bool may_wrap(Term number) {
  constexpr std::int64_t limit = std::int64_t{1} << 30;
  return number.is_integer() &&
         (!number.is_small_integer() || std::abs(number.small_value()) >= limit);
}

// Of two numbers that are different terms.
Order order_numbers(Term left, Term right, Dialect system) {
  const Order reals_first = right.is_real() <=> left.is_real();
  if (system == Dialect::gnu && reals_first != Order::equivalent) return reals_first;
  if (system == Dialect::gnu && (may_wrap(left) || may_wrap(right))) return Order::unordered;
  const Order by_value = compare_numbers(left, right);
  if (by_value != Order::equivalent) return by_value;
  if (reals_first != Order::equivalent) return reals_first;
  if (system == Dialect::gnu) return Order::unordered;  // 0.0 and -0.0 are one term there
  return std::signbit(left.real_value()) ? Order::less : Order::greater;
}

// Bytes of UTF-8 are in the order of their code points.
Order order_names(Atom left, Atom right, Dialect system) {
  if (left == right) return Order::equivalent;
  const auto text = [&](Atom atom) -> std::string_view {
    return atom == atoms::cons && system == Dialect::gnu ? "." : atom.text();
  };
  if (system == Dialect::swi && (left == atoms::nil || right == atoms::nil)) {
    return Order::unordered;
  }
  const Order order = text(left) <=> text(right);
  return order == Order::equivalent ? Order::unordered : order;
}

// Of two different terms. `equivalent` means that their arguments decide.
Order order_roots(Term left, Term right, Dialect system, const VariableFacts& facts) {
  const auto [left_low, left_high] = ranks_of(left, system, facts);
  const auto [right_low, right_high] = ranks_of(right, system, facts);
  if (left_high < right_low) return Order::less;
  if (left_low > right_high) return Order::greater;
  if (left.is_variable() || right.is_variable()) return Order::unordered;
  if (left.is_number()) return order_numbers(left, right, system);
  if (left.is_string()) return left.string_value() <=> right.string_value();
  // The order of a dict's keys depends on when their atoms were made.
  if (left.name() == atoms::dict || right.name() == atoms::dict) return Order::unordered;
  if (left.arity() != right.arity()) return left.arity() <=> right.arity();
  return order_names(left.name(), right.name(), system);
}

// Identical terms are one word, so the first pair of arguments that differ decides.
Order order_in(Term left, Term right, Dialect system, const VariableFacts& facts) {
  if (left == right) return Order::equivalent;
  for (;;) {
    const Order order = order_roots(left, right, system, facts);
    if (order != Order::equivalent) return order;
    const auto differing = std::ranges::mismatch(left.args(), right.args());
    left = *differing.in1;
    right = *differing.in2;
  }
}

}  // namespace

std::partial_ordering compare_numbers(Term left, Term right) {
  if (left.is_small_integer() && right.is_small_integer()) {
    return left.small_value() <=> right.small_value();
  }
  if (left.is_real() && right.is_real()) return left.real_value() <=> right.real_value();
  if (right.is_real()) return compare_exact_with_real(left, right.real_value());
  // NOLINTNEXTLINE(modernize-use-nullptr): this 0 reverses an ordering
  if (left.is_real()) return 0 <=> compare_exact_with_real(right, left.real_value());
  return cmp(rational_value(left), rational_value(right)) <=> 0;
}

std::partial_ordering compare_terms(Term left, Term right, Dialect dialect,
                                    const VariableFacts& facts) {
  if (dialect != Dialect::iso) return order_in(left, right, dialect, facts);
  const Order order = order_in(left, right, Dialect::gnu, facts);
  return order == order_in(left, right, Dialect::swi, facts) ? order : Order::unordered;
}

}  // namespace burnish
