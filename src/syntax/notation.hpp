// Decides which compounds are written with an operator. One is used only where every reader takes
// it the same way; `name(Arguments)` is always safe.
#pragma once

#include <optional>

#include "syntax/settings.hpp"

namespace burnish {

inline constexpr int argument_priority = 999;
inline constexpr int sentence_priority = 1200;

// The operator to write a term with, if any.
std::optional<Operator> operator_notation(Term term, const SyntaxSettings& settings);

// Whether a term is written `Dict.key` or `Dict.function(...)`.
bool has_dot_notation(Term term, const SyntaxSettings& settings);

}  // namespace burnish
