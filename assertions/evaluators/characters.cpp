// SWI-Prolog's char_type/2 and code_type/2 on ASCII, beyond which classes depend on the locale.
#include <array>

#include "assertions/evaluators/registry.hpp"
#include "assertions/evaluators/text.hpp"

namespace burnish::evaluators {
namespace {

constexpr char32_t case_distance = U'a' - U'A';

bool is_upper(char32_t code) { return code >= U'A' && code <= U'Z'; }
bool is_lower(char32_t code) { return code >= U'a' && code <= U'z'; }
bool is_alpha(char32_t code) { return is_upper(code) || is_lower(code); }
bool is_alnum(char32_t code) { return is_alpha(code) || is_digit(code); }
bool is_graph(char32_t code) { return code > U' ' && code <= U'~'; }
bool ends_line(char32_t code) { return code >= U'\n' && code <= U'\r'; }
bool is_white(char32_t code) { return code == U' ' || code == U'\t'; }

struct CharacterClass {
  std::string_view name;
  bool (*contains)(char32_t);
};

constexpr std::array classes{
    CharacterClass{"alnum", is_alnum},
    CharacterClass{"alpha", is_alpha},
    CharacterClass{"ascii", [](char32_t /*code*/) { return true; }},
    CharacterClass{"cntrl", [](char32_t code) { return code != U' ' && !is_graph(code); }},
    CharacterClass{"csym", [](char32_t code) { return is_alnum(code) || code == U'_'; }},
    CharacterClass{"csymf", [](char32_t code) { return is_alpha(code) || code == U'_'; }},
    CharacterClass{"digit", is_digit},
    CharacterClass{"end_of_line", ends_line},
    CharacterClass{"graph", is_graph},
    CharacterClass{"lower", is_lower},
    CharacterClass{"newline", [](char32_t code) { return code == U'\n'; }},
    CharacterClass{"punct", [](char32_t code) { return is_graph(code) && !is_alnum(code); }},
    CharacterClass{"space", [](char32_t code) { return is_white(code) || ends_line(code); }},
    CharacterClass{"upper", is_upper},
    CharacterClass{"white", is_white},
};

// digit(Weight), upper(Lower) and lower(Upper).
Outcome class_with_value(const Call& call, char32_t code, Letters letters) {
  const Term type = call[1];
  const auto with = [&](bool holds, Term value) {
    return holds ? call.answer(1, call.store().compound(type.name(), {value})) : failure();
  };
  if (type.is("digit", 1) && call.is_free_or_count(type.arg(0))) {
    return with(is_digit(code), count_term(code - U'0'));
  }
  if (!call.is_free(type.arg(0))) return undecided;
  const Term other_case = make_letter(call, code ^ case_distance, letters);
  if (type.is("upper", 1)) return with(is_upper(code), other_case);
  if (type.is("lower", 1)) return with(is_lower(code), other_case);
  return undecided;
}

template <Letters Kind>
Outcome character_type(const Call& call) {
  const auto code = code_of(call, call[0], call[0].is_atom() ? Letters::chars : Letters::codes);
  if (!code || *code >= 0x80) return undecided;
  if (call[1].arity() == 1) return class_with_value(call, *code, Kind);
  for (const CharacterClass& known : classes) {
    if (call[1].is(known.name, 0)) return call.decide(known.contains(*code));
  }
  return undecided;
}

constexpr std::array table_of_characters{
    Builtin{"char_type", 2, In::swi, run<character_type<Letters::chars>>},
    Builtin{"code_type", 2, In::swi, run<character_type<Letters::codes>>},
};

}  // namespace

std::span<const Builtin> character_builtins() { return table_of_characters; }

}  // namespace burnish::evaluators
