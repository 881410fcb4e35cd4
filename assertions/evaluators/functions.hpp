// The arithmetic functions whose value depends on their operands alone.
#pragma once

#include "assertions/evaluators/registry.hpp"

namespace burnish::evaluators {

struct Operands {
  bool is_swi() const { return system == Dialect::swi; }
  bool are_small() const { return x.is_small_integer() && y.is_small_integer(); }
  bool are_integers() const { return x.is_integer() && y.is_integer(); }
  bool has_real() const { return x.is_real() || y.is_real(); }

  Store& store;
  Dialect system;  // swi or gnu
  std::size_t max_words;
  Term x;
  Term y;  // 0 where the function takes fewer operands
};

struct Function {
  AtomData name;
  std::uint32_t arity;
  In dialects;
  // No term where the system throws, or its result is not certain. The caller checks the range.
  Term (*apply)(const Operands&);
};

constexpr Function function(std::string_view name, std::uint32_t arity, In dialects,
                            Term (*apply)(const Operands&)) {
  return {AtomData(name), arity, dialects, apply};
}

std::span<const Function> number_functions();
std::span<const Function> integer_functions();
std::span<const Function> float_functions();

// The float that both systems make of a number. Nothing if it is not finite or may be rounded
// in another way.
std::optional<double> as_float(Term number);
// The largest integer up to which all are floats.
inline constexpr std::int64_t max_exact_float = std::int64_t{1} << 53;

template <class Operation>
Term apply_to_floats(const Operands& in, Operation operation) {
  const std::optional<double> x = as_float(in.x);
  const std::optional<double> y = as_float(in.y);
  return x && y ? in.store.real(operation(*x, *y)) : Term();
}

}  // namespace burnish::evaluators
