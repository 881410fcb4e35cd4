// Text as the builtins see it. GNU Prolog's characters are bytes, so outside SWI-Prolog only ASCII
// counts as text. Whatever gives nothing here, or no term, leaves a goal undecided.
#pragma once

#include <string>

#include "assertions/evaluators/call.hpp"

namespace burnish::evaluators {

using Text = std::u32string;
using TextView = std::u32string_view;

enum class Letters : std::uint8_t { codes, chars };
enum class TextType : std::uint8_t { atom, string };

// Of an atom; in SWI-Prolog also of a string or an integer.
std::optional<Text> text_of(const Call& call, Term term);
std::optional<Text> text_of_integer(const Call& call, Term term);
std::optional<Text> text_of_list(const Call& call, Term list, Letters letters);
std::optional<char32_t> code_of(const Call& call, Term letter, Letters letters);

Term make_text(const Call& call, TextView text, TextType type);
Term make_letter(const Call& call, char32_t code, Letters letters);
Term make_letters(const Call& call, TextView text, Letters letters);

// Whether the argument is a list or a partial list of letters and unbound variables.
bool may_receive_letters(const Call& call, std::size_t index, Letters letters);
// Unifies an argument that is unbound with the text, or compares one that is text.
Outcome answer_text(const Call& call, std::size_t index, TextView text, TextType type);

// Reads only plain decimals, such as -12 and 3.25, on which all readers agree.
Term read_decimal(const Call& call, TextView text);
bool is_surely_no_number(TextView text);

inline bool is_digit(char32_t code) { return code >= U'0' && code <= U'9'; }

}  // namespace burnish::evaluators
