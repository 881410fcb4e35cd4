#include "syntax/reader.hpp"

#include "syntax/reading/parser.hpp"

namespace burnish {
namespace {

using reading::FullStop;
using reading::Lexer;

Span span_at(const SourceFile& file, std::size_t offset) {
  return {&file, static_cast<std::uint32_t>(offset)};
}

}  // namespace

Reader::Reader(Store& store, const SourceFile& file, Diagnostics& diagnostics)
    : store_(&store),
      file_(&file),
      diagnostics_(&diagnostics),
      offset_(script_line_of(file).size()) {}

std::optional<Sentence> Reader::next(const SyntaxSettings& settings) {
  while (true) {
    Attempt outcome = attempt(settings);
    if (!outcome.error) return std::move(outcome.sentence);
    report(*outcome.error);
  }
}

Reader::Attempt Reader::attempt(const SyntaxSettings& settings) {
  Lexer lexer(*store_, file_->text, offset_, settings);
  Attempt outcome{.start = offset_};
  try {
    lexer.skip_layout();
    outcome.start = lexer.offset();
    if (outcome.start < file_->text.size()) {
      outcome.sentence = parse_sentence(*store_, lexer, settings, FullStop::required);
      outcome.sentence->span = span_at(*file_, outcome.start);
      outcome.sentence->end = static_cast<std::uint32_t>(lexer.offset());
    }
  } catch (const SyntaxError& error) {
    outcome.error = error;
  }
  offset_ = lexer.offset();
  if (outcome.sentence && outcome.sentence->term.is("end_of_file", 0)) {
    outcome.sentence.reset();
    offset_ = file_->text.size();
  }
  return outcome;
}

void Reader::report(const SyntaxError& error) {
  diagnostics_->error("syntax", span_at(*file_, error.offset), error.message);
}

std::optional<Sentence> read_sentence(Store& store, const SourceFile& file,
                                      const SyntaxSettings& settings, Diagnostics& diagnostics) {
  Lexer lexer(store, file.text, 0, settings);
  try {
    lexer.skip_layout();
    const Span span = span_at(file, lexer.offset());
    Sentence sentence = parse_sentence(store, lexer, settings, FullStop::optional);
    sentence.span = span;
    lexer.skip_layout();
    if (lexer.offset() == file.text.size()) return sentence;
    diagnostics.error("syntax", span_at(file, lexer.offset()), "expected only one term");
  } catch (const SyntaxError& error) {
    diagnostics.error("syntax", span_at(file, error.offset), error.message);
  }
  return std::nullopt;
}

std::string_view script_line_of(const SourceFile& file) {
  const std::string_view text = file.text;
  return text.starts_with("#!") ? text.substr(0, text.find_first_of("\r\n")) : std::string_view();
}

}  // namespace burnish
