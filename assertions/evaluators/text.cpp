#include "assertions/evaluators/text.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "assertions/evaluators/expression.hpp"
#include "term/number.hpp"

namespace burnish::evaluators {
namespace {

// GNU Prolog reads tokens into a buffer of 10,240 bytes.
constexpr std::size_t max_gnu_atom = 10000;

bool is_character(const Call& call, std::int64_t code) {
  if (code <= 0 || code > (call.is_swi() ? 0x10FFFF : 0x7F)) return false;
  return utf8proc_codepoint_valid(static_cast<utf8proc_int32_t>(code));
}

bool is_digits(TextView text) { return !text.empty() && std::ranges::all_of(text, is_digit); }

std::optional<Text> decode(const Call& call, std::string_view bytes) {
  Text text;
  while (!bytes.empty()) {
    utf8proc_int32_t code = 0;
    const auto length = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(bytes.data()),
                                         std::ssize(bytes), &code);
    if (length <= 0 || !is_character(call, code)) return std::nullopt;
    text.push_back(static_cast<char32_t>(code));
    bytes.remove_prefix(static_cast<std::size_t>(length));
  }
  return text;
}

std::string encode(TextView text) {
  std::string bytes;
  for (const char32_t code : text) {
    std::array<utf8proc_uint8_t, 4> buffer{};
    const auto length = utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), buffer.data());
    bytes.append(buffer.begin(), buffer.begin() + length);
  }
  return bytes;
}

// The atoms that lists are made of are spelled differently in the two systems, and in SWI-Prolog []
// is no text.
bool has_spelling(const Call& call, Atom atom) {
  if (atom == atoms::nil) return call.dialect() == Dialect::gnu;
  return atom != atoms::dict;
}

}  // namespace

std::optional<Text> text_of(const Call& call, Term term) {
  if (term.is_atom()) {
    if (!has_spelling(call, term.name())) return std::nullopt;
    return decode(call, call.store().spelling(term.name()));
  }
  if (!call.is_swi()) return std::nullopt;
  return term.is_string() ? decode(call, term.string_value()) : text_of_integer(call, term);
}

std::optional<Text> text_of_integer(const Call& call, Term term) {
  if (!term.is_integer() || !is_representable(term, call.dialect())) return std::nullopt;
  const mpz_class value = integer_value(term);
  if (mpz_sizeinbase(value.get_mpz_t(), 10) > call.max_size()) return std::nullopt;
  return decode(call, value.get_str());
}

std::optional<char32_t> code_of(const Call& call, Term letter, Letters letters) {
  if (letters == Letters::codes) {
    if (!letter.is_small_integer() || !is_character(call, letter.small_value()))
      return std::nullopt;
    return static_cast<char32_t>(letter.small_value());
  }
  const auto text = letter.is_atom() ? text_of(call, letter) : std::nullopt;
  if (!text || text->size() != 1) return std::nullopt;
  return text->front();
}

std::optional<Text> text_of_list(const Call& call, Term list, Letters letters) {
  if (!list.is_ground()) return std::nullopt;
  Text text;
  for (; list.is_cons(); list = list.arg(1)) {
    const auto code = code_of(call, list.arg(0), letters);
    if (!code) return std::nullopt;
    text.push_back(*code);
  }
  if (list != atoms::nil) return std::nullopt;
  return text;
}

Term make_text(const Call& call, TextView text, TextType type) {
  if (text.size() > call.max_size() || (!call.is_swi() && text.size() > max_gnu_atom)) return {};
  if (type == TextType::string) return call.store().string(encode(text));
  const Atom atom = call.store().atom(encode(text));
  return has_spelling(call, atom) ? Term(atom) : Term();
}

Term make_letter(const Call& call, char32_t code, Letters letters) {
  if (letters == Letters::codes) return count_term(code);
  return call.store().atom(encode(TextView(&code, 1)));
}

Term make_letters(const Call& call, TextView text, Letters letters) {
  if (!call.has_room_for_list(text.size())) return {};
  std::vector<Term> elements;
  elements.reserve(text.size());
  for (const char32_t code : text) elements.push_back(make_letter(call, code, letters));
  return call.list(elements);
}

bool may_receive_letters(const Call& call, std::size_t index, Letters letters) {
  Term list = call[index];
  for (; list.is_cons(); list = list.arg(1)) {
    if (!call.is_free(list.arg(0)) && !code_of(call, list.arg(0), letters)) return false;
  }
  return list == atoms::nil || (call.is_free(list) && call.may_receive_list(index));
}

Outcome answer_text(const Call& call, std::size_t index, TextView text, TextType type) {
  if (call.is_free(call[index])) return call.answer(index, make_text(call, text, type));
  const auto given = text_of(call, call[index]);
  return given ? call.decide(*given == text) : undecided;
}

Term read_decimal(const Call& call, TextView text) {
  const TextView magnitude = text.substr(text.starts_with(U'-') ? 1 : 0);
  const std::size_t point = magnitude.find(U'.');
  if (text.size() > call.max_size() || !is_digits(magnitude.substr(0, point))) return {};
  const std::string digits = encode(text);
  Term number;
  if (point == TextView::npos) {
    number = make_integer(call.store(), mpz_class(digits, 10));
  } else {
    double value = 0;
    if (!is_digits(magnitude.substr(point + 1)) ||
        std::from_chars(digits.data(), digits.data() + digits.size(), value).ec != std::errc()) {
      return {};
    }
    number = call.store().real(value);
  }
  return is_representable(number, call.dialect()) ? number : Term();
}

bool is_surely_no_number(TextView text) {
  const auto is_letter = [](char32_t code) {
    return (code >= U'a' && code <= U'z') || (code >= U'A' && code <= U'Z');
  };
  // Some versions of SWI-Prolog take these for floats.
  for (const TextView special : {U"inf", U"nan", U"epsilon", U"max_", U"min_"}) {
    if (text.find(special) <= 1) return false;
  }
  if (!text.empty() && is_letter(text.front())) return true;
  return std::ranges::all_of(text, [](char32_t code) { return code < 0x80 && !is_digit(code); });
}

}  // namespace burnish::evaluators
