// Text to terms, as the store's dialect reads it. For GNU Prolog, whose characters are bytes, an
// atom's text is those bytes: UTF-8 where the source had UTF-8, but '\xe9\' is the one byte.
#pragma once

#include <optional>

#include "syntax/sentence.hpp"
#include "syntax/settings.hpp"
#include "syntax/syntax_error.hpp"

namespace burnish {

// How many brackets may be open at once. Lists and chains of operators may have any length.
inline constexpr std::size_t max_nesting = 100'000;
inline constexpr std::size_t max_digits = 10'000'000;  // of an integer

class Reader {
 public:
  // Skips a first line that starts with `#!`.
  Reader(Store& store, const SourceFile& file, Diagnostics& diagnostics);

  // Reports each syntax error and goes on after the next full stop. Gives nothing at the end of the
  // text, or from the sentence `end_of_file` on.
  std::optional<Sentence> next(const SyntaxSettings& settings);

  // The outcome for one sentence. At the end it has neither a sentence nor an error.
  struct Attempt {
    std::optional<Sentence> sentence;
    std::optional<SyntaxError> error;
    std::size_t start = 0;
  };
  // Reads one sentence and reports nothing.
  Attempt attempt(const SyntaxSettings& settings);
  void report(const SyntaxError& error);

  std::size_t offset() const { return offset_; }
  void seek(std::size_t offset) { offset_ = offset; }

 private:
  Store* store_;
  const SourceFile* file_;
  Diagnostics* diagnostics_;
  std::size_t offset_;
};

// Reads a text that holds one term. The full stop is optional.
std::optional<Sentence> read_sentence(Store& store, const SourceFile& file,
                                      const SyntaxSettings& settings, Diagnostics& diagnostics);

// A leading `#!...` without its newline, or nothing.
std::string_view script_line_of(const SourceFile& file);

}  // namespace burnish
