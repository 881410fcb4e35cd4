// Arithmetic functions that take only integers. Each is written once, for machine words and for
// GMP.
#include <array>
#include <numeric>

#include "assertions/evaluators/functions.hpp"
#include "term/number.hpp"

namespace burnish::evaluators {
namespace {

// The operation must not overflow 64 bits on small integers, which have 62.
template <auto Operation>
Term on_integers(const Operands& in) {
  if (in.are_small()) return in.store.integer(Operation(in.x.small_value(), in.y.small_value()));
  if (!in.are_integers()) return {};
  return make_integer(in.store, Operation(integer_value(in.x), integer_value(in.y)));
}

template <auto Operation>
Term dividing(const Operands& in) {
  return in.y == Term::small_integer(0) ? Term() : on_integers<Operation>(in);
}

constexpr auto truncated_quotient = []<class Z>(const Z& x, const Z& y) -> Z { return x / y; };
constexpr auto truncated_remainder = []<class Z>(const Z& x, const Z& y) -> Z { return x % y; };
constexpr auto modulo = []<class Z>(const Z& x, const Z& y) -> Z {
  const Z rest = x % y;
  return rest != 0 && (rest < 0) != (y < 0) ? Z(rest + y) : rest;
};
constexpr auto floored_quotient = []<class Z>(const Z& x, const Z& y) -> Z {
  return (x - modulo(x, y)) / y;
};
constexpr auto bit_and = []<class Z>(const Z& x, const Z& y) -> Z { return x & y; };
constexpr auto bit_or = []<class Z>(const Z& x, const Z& y) -> Z { return x | y; };
constexpr auto bit_xor = []<class Z>(const Z& x, const Z& y) -> Z { return x ^ y; };
constexpr auto complement = []<class Z>(const Z& x, const Z& /*y*/) -> Z { return ~x; };
constexpr auto increment = []<class Z>(const Z& x, const Z& /*y*/) -> Z { return x + 1; };
constexpr auto decrement = []<class Z>(const Z& x, const Z& /*y*/) -> Z { return x - 1; };
constexpr auto common_divisor = []<class Z>(const Z& x, const Z& y) -> Z {
  using std::gcd;
  return gcd(x, y);
};

// GNU Prolog leaves a shift by a whole word to the processor.
std::optional<std::size_t> shift_count(const Operands& in) {
  const auto count = count_of(in.y);
  if (!in.x.is_integer() || !count || (!in.is_swi() && *count >= 61)) return std::nullopt;
  return count;
}

Term shift_left(const Operands& in) {
  const auto count = shift_count(in);
  if (!count || *count / GMP_NUMB_BITS > in.max_words) return {};
  std::int64_t result = 0;
  if (in.x.is_small_integer() && *count < 62 &&
      !__builtin_mul_overflow(in.x.small_value(), std::int64_t{1} << *count, &result)) {
    return in.store.integer(result);
  }
  return make_integer(in.store, integer_value(in.x) << *count);
}

Term shift_right(const Operands& in) {
  const auto count = shift_count(in);
  if (!count) return {};
  if (!in.x.is_small_integer()) return make_integer(in.store, integer_value(in.x) >> *count);
  return Term::small_integer(in.x.small_value() >> std::min<std::size_t>(*count, 63));
}

enum class Bits : std::uint8_t { highest, lowest, count };

template <Bits Wanted>
Term bits(const Operands& in) {
  if (!in.x.is_integer()) return {};
  const mpz_class value = integer_value(in.x);
  if (value < (Wanted == Bits::count ? 0 : 1)) return {};
  if (Wanted == Bits::count) return count_term(mpz_popcount(value.get_mpz_t()));
  return count_term(Wanted == Bits::lowest ? mpz_scan1(value.get_mpz_t(), 0)
                                           : mpz_sizeinbase(value.get_mpz_t(), 2) - 1);
}

constexpr std::array table_of_integer_functions{
    function("//", 2, In::all, dividing<truncated_quotient>),
    function("mod", 2, In::all, dividing<modulo>),
    function("rem", 2, In::all, dividing<truncated_remainder>),
    function("div", 2, In::all, dividing<floored_quotient>),
    function("/\\", 2, In::all, on_integers<bit_and>),
    function("\\/", 2, In::all, on_integers<bit_or>),
    function("xor", 2, In::all, on_integers<bit_xor>),
    function("\\", 1, In::all, on_integers<complement>),
    function("<<", 2, In::all, shift_left),
    function(">>", 2, In::all, shift_right),
    function("gcd", 2, In::both, on_integers<common_divisor>),
    function("inc", 1, In::gnu, on_integers<increment>),
    function("dec", 1, In::gnu, on_integers<decrement>),
    function("msb", 1, In::both, bits<Bits::highest>),
    function("lsb", 1, In::both, bits<Bits::lowest>),
    function("popcount", 1, In::both, bits<Bits::count>),
};

}  // namespace

std::span<const Function> integer_functions() { return table_of_integer_functions; }

}  // namespace burnish::evaluators
