// Number tokens: character codes, integers in any radix, rationals and floats.
#include "syntax/reading/numbers.hpp"

#include <fmt/core.h>

#include <charconv>
#include <limits>

#include "syntax/reader.hpp"
#include "syntax/reading/quoted.hpp"
#include "syntax/syntax_error.hpp"
#include "term/number.hpp"

namespace burnish::reading {
namespace {

constexpr std::int64_t gnu_max_integer = (std::int64_t{1} << 60) - 1;
constexpr int max_radix = 36;
constexpr double infinity = std::numeric_limits<double>::infinity();

// Whether a float that no double can hold is too large, and not too small.
bool is_overflow(std::string_view text) {
  const std::size_t mark = std::min(text.find_first_of("eE"), text.size());
  const auto point = static_cast<std::int64_t>(std::min(text.find('.'), mark));
  const auto leading = static_cast<std::int64_t>(text.find_first_not_of("0."));
  if (mark == text.size()) return leading < point;
  const std::string_view digits = text.substr(mark + (text[mark + 1] == '+' ? 2 : 1));
  int exponent = 0;
  const auto parsed = std::from_chars(digits.data(), digits.data() + digits.size(), exponent);
  return parsed.ec == std::errc() ? point - leading + exponent > 0 : digits.front() != '-';
}

class NumberReader {
 public:
  NumberReader(Store& store, Cursor& cursor, const SyntaxSettings& settings, bool is_negative)
      : store_(store),
        cursor_(cursor),
        settings_(settings),
        start_(cursor.at),
        is_negative_(is_negative),
        is_swi_(settings.dialect == Dialect::swi) {}

  Term read() {
    if (!is_digit(cursor_.peek())) return integer(digits_of_other_script(), 10);
    if (!is_before_quoted_name() && cursor_.skip("0'")) {
      const std::int64_t code = read_character_literal(cursor_, settings_.character_escapes);
      return Term::small_integer(is_negative_ ? -code : code);
    }
    if (const int radix = prefixed_radix(); radix != 0) return integer(digits(radix), radix);
    const std::string whole = digits(10);
    const bool is_grouped = whole.size() != cursor_.at - start_;
    if (const int radix = quoted_radix(whole); radix != 0) return integer(digits(radix), radix);
    if (skip_rational_mark()) return rational(whole, digits(10));
    if (is_grouped) return integer(whole, 10);
    const bool has_fraction = skip_fraction();
    if (has_fraction && is_swi_) {
      if (const Term special = special_float()) return special;
    }
    const bool has_exponent = (has_fraction || is_swi_) && skip_exponent();
    return has_fraction || has_exponent ? real() : integer(whole, 10);
  }

 private:
  // In the standard, `0'` that no character follows is the integer 0 and the start of a name.
  bool is_before_quoted_name() const {
    const std::string_view rest = cursor_.text.substr(cursor_.at);
    return settings_.dialect == Dialect::iso &&
           ((rest.starts_with("0''") && !rest.starts_with("0'''")) || rest.starts_with("0'\\\n"));
  }

  int prefixed_radix() {
    if (cursor_.peek() != '0') return 0;
    const char letter = cursor_.peek(1);
    int radix = 0;
    if (letter == 'x') radix = 16;
    if (letter == 'o') radix = 8;
    if (letter == 'b') radix = 2;
    if (digit_value(cursor_.peek(2)) >= radix) return 0;
    cursor_.at += 2;
    return radix;
  }

  int quoted_radix(std::string_view whole) {
    if (!is_swi_ || cursor_.peek() != '\'' || is_negative_ || whole.size() > 2) return 0;
    int radix = 0;
    std::from_chars(whole.data(), whole.data() + whole.size(), radix);
    if (radix < 2 || radix > max_radix || digit_value(cursor_.peek(1)) >= radix) return 0;
    ++cursor_.at;
    return radix;
  }

  std::string digits(int radix) {
    std::string text;
    do {
      for (; digit_value(cursor_.peek()) < radix; ++cursor_.at) text += cursor_.peek();
    } while (is_swi_ && skip_group_separator(radix));
    return text;
  }

  std::string digits_of_other_script() {
    const char32_t first = cursor_.character().code;
    const char32_t zero = first - static_cast<char32_t>(decimal_value(first));
    std::string text;
    for (Character next = cursor_.character(); next.code >= zero && next.code < zero + 10;
         next = cursor_.character()) {
      text += static_cast<char>('0' + next.code - zero);
      cursor_.at += next.length;
    }
    return text;
  }

  bool skip_group_separator(int radix) {
    Cursor ahead = cursor_;
    if (ahead.skip("_")) {
      ahead.skip_whitespace();
    } else if (radix > 10 || !ahead.skip(" ")) {
      return false;
    }
    if (digit_value(ahead.peek()) >= radix) return false;
    cursor_ = ahead;
    return true;
  }

  bool skip_rational_mark() {
    return is_swi_ && is_digit(cursor_.peek(1)) &&
           (cursor_.skip("r") || (settings_.natural_rationals && cursor_.skip("/")));
  }

  bool skip_digits_after(std::size_t lead) {
    if (!is_digit(cursor_.peek(lead))) return false;
    cursor_.at += lead;
    while (is_digit(cursor_.peek())) ++cursor_.at;
    return true;
  }

  bool skip_fraction() { return cursor_.peek() == '.' && skip_digits_after(1); }

  bool skip_exponent() {
    if (cursor_.peek() != 'e' && cursor_.peek() != 'E') return false;
    return skip_digits_after(cursor_.peek(1) == '+' || cursor_.peek(1) == '-' ? 2 : 1);
  }

  Term special_float() {
    const std::string_view mantissa = cursor_.since(start_);
    if (cursor_.skip("Inf")) return store_.real(is_negative_ ? -infinity : infinity);
    if (!cursor_.skip("NaN")) return {};
    if (!mantissa.starts_with("1.") || mantissa.find_last_not_of('0') == 1) {
      throw SyntaxError{start_, "not-a-number is written 1.5NaN"};
    }
    return store_.real(std::numeric_limits<double>::quiet_NaN());
  }

  Term real() {
    const std::string_view text = cursor_.since(start_);
    double value = 0;
    if (std::from_chars(text.data(), text.data() + text.size(), value).ec != std::errc() &&
        is_overflow(text)) {
      if (settings_.dialect != Dialect::gnu) throw SyntaxError{start_, "this float is too large"};
      value = infinity;
    }
    return store_.real(is_negative_ ? -value : value);
  }

  mpz_class unsigned_value(const std::string& text, int radix) const {
    if (text.size() > max_digits)
      throw SyntaxError{start_, fmt::format("this integer has more than {} digits", max_digits)};
    return mpz_class(text, radix);
  }

  mpz_class signed_value(const std::string& text, int radix) const {
    const mpz_class value = unsigned_value(text, radix);
    return is_negative_ ? mpz_class(-value) : value;
  }

  Term integer(const std::string& text, int radix) {
    std::int64_t value = 0;
    const bool fits =
        std::from_chars(text.data(), text.data() + text.size(), value, radix).ec == std::errc();
    if (settings_.dialect == Dialect::gnu &&
        (!fits || value > gnu_max_integer + (is_negative_ ? 1 : 0))) {
      throw SyntaxError{start_, "this integer is beyond GNU Prolog's 61 bits"};
    }
    if (fits) return store_.integer(is_negative_ ? -value : value);
    return make_integer(store_, signed_value(text, radix));
  }

  Term rational(const std::string& numerator, const std::string& denominator) {
    const mpz_class divisor = unsigned_value(denominator, 10);
    if (divisor == 0) throw SyntaxError{start_, "a rational's denominator cannot be 0"};
    return make_rational(store_, mpq_class(signed_value(numerator, 10), divisor));
  }

  Store& store_;
  Cursor& cursor_;
  const SyntaxSettings& settings_;
  std::size_t start_;
  bool is_negative_;
  bool is_swi_;
};

}  // namespace

Term read_number(Store& store, Cursor& cursor, const SyntaxSettings& settings, bool is_negative) {
  return NumberReader(store, cursor, settings, is_negative).read();
}

}  // namespace burnish::reading
