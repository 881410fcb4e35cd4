// Decides which compounds are written with an operator. One is used only where every reader takes
// it the same way; `name(Arguments)` is always safe.
#pragma once

#include <optional>
#include <string>

#include "syntax/settings.hpp"

namespace burnish {

inline constexpr int argument_priority = 999;
inline constexpr int sentence_priority = 1200;

// The operator to write a term with, if any.
std::optional<Operator> operator_notation(Term term, const SyntaxSettings& settings);

// Whether a term is written `Dict.key` or `Dict.function(...)`.
bool has_dot_notation(Term term, const SyntaxSettings& settings);

// The text of a list of codes that is best written in double quotes. That is only in GNU Prolog,
// where it is the usual form of text, and only if the codes are mostly small letters and spaces.
std::optional<std::string> text_notation(Term list, const SyntaxSettings& settings);

}  // namespace burnish
