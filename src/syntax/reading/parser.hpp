#pragma once

#include "syntax/reading/lexer.hpp"
#include "syntax/sentence.hpp"

namespace burnish::reading {

enum class FullStop : std::uint8_t { required, optional };

// Reads a term and its full stop, and leaves the sentence's span to the caller. After an error it
// throws a SyntaxError, with the lexer past the next full stop.
Sentence parse_sentence(Store& store, Lexer& lexer, const SyntaxSettings& settings,
                        FullStop full_stop);

}  // namespace burnish::reading
