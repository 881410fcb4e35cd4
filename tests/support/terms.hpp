// Terms from text, for tests.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

#include "syntax/reader.hpp"

namespace burnish {

// Throws on a syntax error. The sentence has no span.
inline Sentence parse_sentence(Store& store, std::string_view text,
                               const SyntaxSettings& settings) {
  Sources sources;
  Diagnostics diagnostics;
  auto sentence =
      read_sentence(store, sources.add("text", std::string(text)), settings, diagnostics);
  if (!sentence) throw std::invalid_argument(format_diagnostic(diagnostics.all().front()));
  sentence->span = {};
  return *sentence;
}

// Variables are numbered from 0 in order of first occurrence. The full stop is optional.
inline Term parse(Store& store, std::string_view text) {
  return parse_sentence(store, text, SyntaxSettings(store)).term;
}

}  // namespace burnish
