// Arithmetic functions that take any kind of number.
#include <array>
#include <cmath>
#include <functional>

#include "assertions/evaluators/functions.hpp"
#include "term/number.hpp"
#include "term/order.hpp"

namespace burnish::evaluators {
namespace {

bool is_value(Term number, std::int64_t value) { return number == Term::small_integer(value); }
bool is_zero(Term number) { return std::is_eq(compare_numbers(number, Term::small_integer(0))); }

template <class Operation>
Term apply_to_numbers(const Operands& in, Operation operation) {
  if (in.has_real()) return apply_to_floats(in, operation);
  if (in.are_integers()) {
    return make_integer(in.store, operation(integer_value(in.x), integer_value(in.y)));
  }
  return make_rational(in.store, operation(rational_value(in.x), rational_value(in.y)));
}

Term add(const Operands& in) {
  if (in.are_small()) return in.store.integer(in.x.small_value() + in.y.small_value());
  return apply_to_numbers(in, std::plus<>());
}

Term subtract(const Operands& in) {
  if (in.are_small()) return in.store.integer(in.x.small_value() - in.y.small_value());
  return apply_to_numbers(in, std::minus<>());
}

Term multiply(const Operands& in) {
  std::int64_t product = 0;
  if (in.are_small() && !__builtin_mul_overflow(in.x.small_value(), in.y.small_value(), &product)) {
    return in.store.integer(product);
  }
  return apply_to_numbers(in, std::multiplies<>());
}

Term divide_exactly(const Operands& in) {
  if (in.has_real() || is_zero(in.y)) return {};
  return make_rational(in.store, rational_value(in.x) / rational_value(in.y));
}

Term divide(const Operands& in) {
  if (is_zero(in.y)) return {};
  if (in.is_swi() && in.are_small()) {
    const auto [quotient, remainder] = std::div(in.x.small_value(), in.y.small_value());
    if (remainder == 0) return in.store.integer(quotient);
  } else if (in.is_swi() && !in.has_real()) {
    const Term quotient = divide_exactly(in);
    if (quotient.is_integer() || !in.are_integers()) return quotient;
  }
  return apply_to_floats(in, std::divides<>());
}

Term negate(const Operands& in) {
  if (in.x.is_small_integer()) return in.store.integer(-in.x.small_value());
  if (in.x.is_real()) return in.store.real(-in.x.real_value());
  return make_rational(in.store, -rational_value(in.x));
}

Term identity(const Operands& in) { return in.x; }

int sign_of(Term number) {
  if (number.is_small_integer() || number.is_real()) {
    const auto order = compare_numbers(number, Term::small_integer(0));
    return static_cast<int>(std::is_gt(order)) - static_cast<int>(std::is_lt(order));
  }
  return sgn(rational_value(number));
}

Term absolute(const Operands& in) {
  if (in.x.is_real()) return in.store.real(std::fabs(in.x.real_value()));
  return sign_of(in.x) < 0 ? negate(in) : in.x;
}

Term sign(const Operands& in) {
  return in.x.is_real() ? in.store.real(sign_of(in.x)) : Term::small_integer(sign_of(in.x));
}

// GNU Prolog takes powers and extremes of integers by way of floats.
bool survives_float(Term number) {
  return number.is_real() ||
         (number.is_small_integer() && std::abs(number.small_value()) <= max_exact_float);
}

// Of 1 and 1.0, SWI-Prolog takes the float and GNU Prolog the integer.
template <bool Greatest>
Term extreme(const Operands& in) {
  if (!in.is_swi() && !(survives_float(in.x) && survives_float(in.y))) return {};
  if (in.x == in.y) return in.x;
  const auto order = compare_numbers(in.x, in.y);
  if (order == std::partial_ordering::unordered) return {};
  if (!std::is_eq(order)) return std::is_gt(order) == Greatest ? in.x : in.y;
  if (is_zero(in.x)) return {};
  return in.x.is_real() == in.is_swi() ? in.x : in.y;
}

// Empty if the result would be too large.
std::optional<mpz_class> integer_power(const mpz_class& base, std::uint64_t exponent,
                                       std::size_t max_words) {
  const double bits =
      static_cast<double>(mpz_sizeinbase(base.get_mpz_t(), 2) - 1) * static_cast<double>(exponent);
  if (bits / GMP_NUMB_BITS > static_cast<double>(max_words)) return std::nullopt;
  mpz_class result;
  mpz_pow_ui(result.get_mpz_t(), base.get_mpz_t(), exponent);
  return result;
}

Term exact_power(const Operands& in) {
  if (!in.y.is_small_integer()) return {};
  const std::int64_t exponent = in.y.small_value();
  if (is_value(in.x, 1) || is_value(in.x, -1)) {
    return exponent % 2 == 0 ? Term::small_integer(1) : in.x;
  }
  if (exponent < 0 && in.x.is_integer()) return {};
  const mpq_class base = rational_value(in.x);
  const auto times = static_cast<std::uint64_t>(std::abs(exponent));
  const auto above = integer_power(base.get_num(), times, in.max_words);
  const auto below = integer_power(base.get_den(), times, in.max_words);
  if (!above || !below) return {};
  return make_rational(in.store,
                       exponent < 0 ? mpq_class(*below, *above) : mpq_class(*above, *below));
}

Term float_power(const Operands& in) {
  if (in.x.kind() == TermKind::rational || in.y.kind() == TermKind::rational) return {};
  // SWI-Prolog gives these an integer value, even with a float operand.
  if (in.is_swi() && (is_zero(in.y) || is_value(in.x, 0) || is_value(in.x, 1))) return {};
  return apply_to_floats(in, [](double x, double y) { return std::pow(x, y); });
}

Term caret(const Operands& in) {
  if (in.has_real()) return float_power(in);
  const Term result = exact_power(in);
  if (in.is_swi() || !result) return result;
  return survives_float(result) && survives_float(in.y) ? result : Term();
}

Term double_star(const Operands& in) {
  if (!in.is_swi() || in.has_real()) return float_power(in);
  const bool is_fraction =
      in.are_small() && in.y.small_value() < 0 && !is_value(in.x, 1) && !is_value(in.x, -1);
  return is_fraction ? float_power(in) : exact_power(in);
}

enum class Rounding : std::uint8_t { down, up, to_zero, to_nearest };

// GNU Prolog rounds only floats, and a half to the even neighbour.
template <Rounding Direction>
Term to_integer(const Operands& in) {
  if (!in.x.is_real() && !in.is_swi()) return {};
  if (in.x.is_integer()) return in.x;
  if (in.x.is_real() && !std::isfinite(in.x.real_value())) return {};
  const mpq_class value = in.x.is_real() ? mpq_class(in.x.real_value()) : rational_value(in.x);
  const mpz_class truncated = value.get_num() / value.get_den();
  const mpq_class fraction = value - truncated;
  const int against_half = cmp(mpq_class(abs(fraction)), mpq_class(1, 2));
  const bool half_goes_out = in.is_swi() || truncated % 2 != 0;
  const bool goes_out = (Direction == Rounding::down && fraction < 0) ||
                        (Direction == Rounding::up && fraction > 0) ||
                        (Direction == Rounding::to_nearest &&
                         (against_half > 0 || (against_half == 0 && half_goes_out)));
  return make_integer(in.store, truncated + (goes_out ? sgn(fraction) : 0));
}

Term numerator(const Operands& in) {
  return in.x.is_real() ? Term() : make_integer(in.store, rational_value(in.x).get_num());
}

Term denominator(const Operands& in) {
  return in.x.is_real() ? Term() : make_integer(in.store, rational_value(in.x).get_den());
}

constexpr std::array table_of_number_functions{
    function("+", 2, In::all, add),
    function("-", 2, In::all, subtract),
    function("*", 2, In::all, multiply),
    function("/", 2, In::all, divide),
    function("-", 1, In::all, negate),
    function("+", 1, In::all, identity),
    function("abs", 1, In::all, absolute),
    function("sign", 1, In::all, sign),
    function("min", 2, In::all, extreme<false>),
    function("max", 2, In::all, extreme<true>),
    function("^", 2, In::all, caret),
    function("**", 2, In::all, double_star),
    function("floor", 1, In::all, to_integer<Rounding::down>),
    function("ceiling", 1, In::all, to_integer<Rounding::up>),
    function("truncate", 1, In::all, to_integer<Rounding::to_zero>),
    function("round", 1, In::all, to_integer<Rounding::to_nearest>),
    function("integer", 1, In::swi, to_integer<Rounding::to_nearest>),
    function("rdiv", 2, In::swi, divide_exactly),
    function("numerator", 1, In::swi, numerator),
    function("denominator", 1, In::swi, denominator),
};

}  // namespace

std::optional<double> as_float(Term number) {
  if (number.is_small_integer()) return static_cast<double>(number.small_value());
  if (number.is_real()) {
    return std::isfinite(number.real_value()) ? std::optional(number.real_value()) : std::nullopt;
  }
  const mpq_class value = rational_value(number);
  if (abs(value.get_num()) <= max_exact_float && value.get_den() <= max_exact_float) {
    return value.get_num().get_d() / value.get_den().get_d();
  }
  if (abs(value) > std::numeric_limits<double>::max()) return std::nullopt;
  return value == value.get_d() ? std::optional(value.get_d()) : std::nullopt;
}

std::span<const Function> number_functions() { return table_of_number_functions; }

}  // namespace burnish::evaluators
