// Arithmetic functions whose value is a float. Both systems leave the transcendental ones to the C
// library, as this does; the standard does not fix their last digit, so `iso` has none.
#include <array>
#include <cmath>
#include <limits>
#include <numbers>

#include "assertions/evaluators/functions.hpp"

namespace burnish::evaluators {
namespace {

template <double (*Operation)(double)>
Term unary(const Operands& in) {
  return apply_to_floats(in, [](double x, double /*y*/) { return Operation(x); });
}

// SWI-Prolog gives other kinds of number a value of their own kind, and GNU Prolog throws.
template <double (*Operation)(double)>
Term of_float(const Operands& in) {
  return in.x.is_real() ? unary<Operation>(in) : Term();
}

double same(double x) { return x; }

Term fractional_part(const Operands& in) {
  if (!in.x.is_real() || !as_float(in.x)) return {};
  const double x = in.x.real_value();
  if (x == 0 && std::signbit(x)) return {};
  const double fraction = x - std::trunc(x);
  return in.store.real(in.is_swi() ? std::copysign(fraction, x) : fraction);
}

Term angle(const Operands& in) {
  return apply_to_floats(in, [](double y, double x) { return std::atan2(y, x); });
}

Term copy_sign(const Operands& in) {
  if (!in.x.is_real()) return {};
  return apply_to_floats(in, [](double x, double y) { return std::copysign(x, y); });
}

Term pi(const Operands& in) { return in.store.real(std::numbers::pi); }
Term euler(const Operands& in) { return in.store.real(std::numbers::e); }
Term epsilon(const Operands& in) { return in.store.real(std::numeric_limits<double>::epsilon()); }

constexpr std::array table_of_float_functions{
    function("float", 1, In::all, unary<same>),
    function("float_integer_part", 1, In::all, of_float<std::trunc>),
    function("float_fractional_part", 1, In::all, fractional_part),
    function("sqrt", 1, In::all, unary<std::sqrt>),
    function("pi", 0, In::all, pi),
    function("e", 0, In::both, euler),
    function("epsilon", 0, In::both, epsilon),
    function("exp", 1, In::both, unary<std::exp>),
    function("log", 1, In::both, unary<std::log>),
    function("log10", 1, In::both, unary<std::log10>),
    function("sin", 1, In::both, unary<std::sin>),
    function("cos", 1, In::both, unary<std::cos>),
    function("tan", 1, In::both, unary<std::tan>),
    function("asin", 1, In::both, unary<std::asin>),
    function("acos", 1, In::both, unary<std::acos>),
    function("atan", 1, In::both, unary<std::atan>),
    function("sinh", 1, In::both, unary<std::sinh>),
    function("cosh", 1, In::both, unary<std::cosh>),
    function("tanh", 1, In::both, unary<std::tanh>),
    function("atan2", 2, In::both, angle),
    function("atan", 2, In::swi, angle),
    function("copysign", 2, In::swi, copy_sign),
};

}  // namespace

std::span<const Function> float_functions() { return table_of_float_functions; }

}  // namespace burnish::evaluators
