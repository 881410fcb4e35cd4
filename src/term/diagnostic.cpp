#include "term/diagnostic.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string_view>

namespace burnish {
namespace {

// Of a longer line, only this many bytes on each side of the caret are shown.
constexpr std::size_t shown_context = 120;

bool starts_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U; }

std::string_view severity_name(Severity severity) {
  if (severity == Severity::error) return "error";
  return severity == Severity::warning ? "warning" : "note";
}

std::string excerpt(std::string_view line, std::size_t column) {
  const auto next_character = [&](std::size_t at) {
    while (at < line.size() && !starts_character(line[at])) ++at;
    return std::min(at, line.size());
  };
  std::size_t caret = 0;
  for (std::size_t i = 1; i < column; ++i) caret = next_character(caret + 1);
  const std::size_t from = caret > shown_context ? next_character(caret - shown_context) : 0;
  const std::size_t to = next_character(caret + shown_context);
  std::string indent;
  for (const char byte : line.substr(from, caret - from)) {
    if (starts_character(byte)) indent += byte == '\t' ? '\t' : ' ';
  }
  return fmt::format("{}\n{}^\n", line.substr(from, to - from), indent);
}

}  // namespace

std::size_t count_characters(std::string_view text) {
  return std::ranges::count_if(text, starts_character);
}

const SourceFile& Sources::add(std::string name, std::string text) {
  std::vector<std::size_t> starts{0};
  for (std::size_t at = text.find('\n'); at != std::string::npos; at = text.find('\n', at + 1)) {
    starts.push_back(at + 1);
  }
  return files_.emplace_back(SourceFile{std::move(name), std::move(text), std::move(starts)});
}

void Diagnostics::add(Severity severity, std::string code, Span span, std::string message) {
  Diagnostic diagnostic{severity, std::move(code), std::move(message)};
  if (span.file != nullptr) {
    const std::string_view text = span.file->text;
    const std::size_t offset = std::min<std::size_t>(span.offset, text.size());
    const auto next_line = std::ranges::upper_bound(span.file->line_starts, offset);
    const std::size_t start = *(next_line - 1);
    diagnostic.file = span.file->name;
    diagnostic.line = static_cast<std::size_t>(next_line - span.file->line_starts.begin());
    diagnostic.column = 1 + count_characters(text.substr(start, offset - start));
    std::string_view line = text.substr(start, text.find('\n', start) - start);
    if (line.ends_with('\r')) line.remove_suffix(1);
    diagnostic.source_line = line;
  }
  add(std::move(diagnostic));
}

bool Diagnostics::has_errors() const {
  return std::ranges::any_of(all_,
                             [](const Diagnostic& d) { return d.severity == Severity::error; });
}

std::string format_diagnostic(const Diagnostic& diagnostic) {
  const std::string_view severity = severity_name(diagnostic.severity);
  if (diagnostic.line == 0) {
    return fmt::format("{}: {}: {}\n", diagnostic.file.empty() ? "burnish" : diagnostic.file,
                       severity, diagnostic.message);
  }
  return fmt::format("{}:{}:{}: {}: {}\n{}", diagnostic.file, diagnostic.line, diagnostic.column,
                     severity, diagnostic.message,
                     excerpt(diagnostic.source_line, diagnostic.column));
}

}  // namespace burnish
