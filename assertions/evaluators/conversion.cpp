// Conversions between atoms, strings, numbers and lists of letters. Floats are not written, because
// flags decide their digits.
#include <array>

#include "assertions/evaluators/registry.hpp"
#include "assertions/evaluators/text.hpp"

namespace burnish::evaluators {
namespace {

Outcome text_length(const Call& call) {
  const auto text = text_of(call, call[0]);
  if (!text || !call.is_free_or_count(call[1])) return undecided;
  return call.answer(1, count_term(text->size()));
}

Outcome spell(const Call& call, const std::optional<Text>& text, Letters letters) {
  if (!text || !may_receive_letters(call, 1, letters)) return undecided;
  return call.answer(1, make_letters(call, *text, letters));
}

template <TextType Type, Letters Kind>
Outcome text_letters(const Call& call) {
  if (!call.is_free(call[0])) return spell(call, text_of(call, call[0]), Kind);
  const auto text = text_of_list(call, call[1], Kind);
  return text ? call.answer(0, make_text(call, *text, Type)) : undecided;
}

template <Letters Kind>
Outcome number_letters(const Call& call) {
  if (!call[1].is_ground()) return spell(call, text_of_integer(call, call[0]), Kind);
  const auto text = text_of_list(call, call[1], Kind);
  if (!text || !(call.is_free(call[0]) || call[0].is_number())) return undecided;
  const Term number = read_decimal(call, *text);
  // Given a number, a system may compare the texts or the values.
  if (call[0].is_number() &&
      (!number || text_of_integer(call, number) != text || !call[0].is_integer())) {
    return undecided;
  }
  return call.answer(0, number);
}

Outcome name(const Call& call) {
  if (call.is_free(call[0])) {
    const auto text = text_of_list(call, call[1], Letters::codes);
    if (!text) return undecided;
    return call.answer(0, is_surely_no_number(*text) ? make_text(call, *text, TextType::atom)
                                                     : read_decimal(call, *text));
  }
  if (call[1].is_ground() && !call[0].is_atom()) return undecided;
  const auto text = call[0].is_atom() ? text_of(call, call[0]) : text_of_integer(call, call[0]);
  return spell(call, text, Letters::codes);
}

Outcome char_code(const Call& call) {
  const auto from_char = code_of(call, call[0], Letters::chars);
  const auto from_code = code_of(call, call[1], Letters::codes);
  if (from_char && (from_code || call.is_free(call[1]))) {
    return call.answer(1, count_term(*from_char));
  }
  if (!from_code || !call.is_free(call[0])) return undecided;
  return call.answer(0, make_letter(call, *from_code, Letters::chars));
}

// atom_number/2 and number_string/2, which fail on text that is no number.
template <std::size_t TextIndex, TextType Type>
Outcome text_number(const Call& call) {
  const Term source = call[TextIndex];
  const Term number = call[1 - TextIndex];
  if (call.is_free(source)) {
    const auto text = text_of_integer(call, number);
    return text ? call.answer(TextIndex, make_text(call, *text, Type)) : undecided;
  }
  const bool is_taken = source.is_string() || (Type == TextType::atom && source.is_atom());
  const auto text = is_taken ? text_of(call, source) : std::nullopt;
  if (!text || !(call.is_free(number) || number.is_number())) return undecided;
  if (is_surely_no_number(*text)) return failure();
  return call.answer(1 - TextIndex, read_decimal(call, *text));
}

template <TextType First, TextType Second>
Outcome same_text(const Call& call) {
  if (const auto text = text_of(call, call[0])) {
    if (call.is_free(call[1])) return call.answer(1, make_text(call, *text, Second));
    return call[1] == make_text(call, *text, Second) ? call.decide(true) : undecided;
  }
  const auto text = text_of(call, call[1]);
  if (!text || !call.is_free(call[0])) return undecided;
  return call.answer(0, make_text(call, *text, First));
}

// Beyond ASCII, the case of a letter depends on the locale.
template <TextType Type, char32_t From, char32_t To>
Outcome change_case(const Call& call) {
  auto text = text_of(call, call[0]);
  if (!text || !call.is_free(call[1])) return undecided;
  for (char32_t& code : *text) {
    if (code >= 0x80) return undecided;
    if (code >= From && code < From + 26) code = code - From + To;
  }
  return call.answer(1, make_text(call, *text, Type));
}

Outcome string_code(const Call& call) {
  const auto position = count_of(call[0]);
  const auto text = call[1].is_number() ? std::nullopt : text_of(call, call[1]);
  if (!position || !text || !call.is_free_or_count(call[2])) return undecided;
  if (*position == 0 || *position > text->size()) return failure();
  return call.answer(2, count_term((*text)[*position - 1]));
}

constexpr TextType an_atom = TextType::atom;
constexpr TextType string = TextType::string;

constexpr std::array table_of_conversion{
    Builtin{"atom_length", 2, In::all, run<text_length>},
    Builtin{"string_length", 2, In::swi, run<text_length>},
    Builtin{"atom_codes", 2, In::all, run<text_letters<an_atom, Letters::codes>>},
    Builtin{"atom_chars", 2, In::all, run<text_letters<an_atom, Letters::chars>>},
    Builtin{"string_codes", 2, In::swi, run<text_letters<string, Letters::codes>>},
    Builtin{"string_chars", 2, In::swi, run<text_letters<string, Letters::chars>>},
    Builtin{"number_codes", 2, In::all, run<number_letters<Letters::codes>>},
    Builtin{"number_chars", 2, In::all, run<number_letters<Letters::chars>>},
    Builtin{"name", 2, In::all, run<name>},
    Builtin{"char_code", 2, In::all, run<char_code>},
    Builtin{"atom_number", 2, In::swi, run<text_number<0, an_atom>>},
    Builtin{"number_string", 2, In::swi, run<text_number<1, string>>},
    Builtin{"atom_string", 2, In::swi, run<same_text<an_atom, string>>},
    Builtin{"string_to_atom", 2, In::swi, run<same_text<string, an_atom>>},
    Builtin{"upcase_atom", 2, In::swi, run<change_case<an_atom, U'a', U'A'>>},
    Builtin{"downcase_atom", 2, In::swi, run<change_case<an_atom, U'A', U'a'>>},
    Builtin{"string_upper", 2, In::swi, run<change_case<string, U'a', U'A'>>},
    Builtin{"string_lower", 2, In::swi, run<change_case<string, U'A', U'a'>>},
    Builtin{"string_code", 3, In::swi, run<string_code>},
};

}  // namespace

std::span<const Builtin> conversion_builtins() { return table_of_conversion; }

}  // namespace burnish::evaluators
