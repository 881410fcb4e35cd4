// Places in source text, and messages about them. Diagnostics are values: only `main` prints.
#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <vector>

namespace burnish {

struct SourceFile {
  std::string name;
  std::string text;  // UTF-8, with "\n" ending each line
  std::vector<std::size_t> line_starts;
};

// Owns the files that spans point into.
class Sources {
 public:
  const SourceFile& add(std::string name, std::string text);
  const std::deque<SourceFile>& files() const { return files_; }

 private:
  std::deque<SourceFile> files_;
};

struct Span {
  const SourceFile* file = nullptr;
  std::uint32_t offset = 0;  // in bytes
};

enum class Severity : std::uint8_t { error, warning, note };

// Complete in itself, so that it can outlive its source.
struct Diagnostic {
  Severity severity = Severity::error;
  std::string code;  // stable and short, such as "syntax" or "missing-file"
  std::string message;
  std::string file;        // empty if there is no place
  std::size_t line = 0;    // from 1; 0 if the message is about the whole file
  std::size_t column = 0;  // from 1, in characters
  std::string source_line;
};

class Diagnostics {
 public:
  void add(Diagnostic diagnostic) { all_.push_back(std::move(diagnostic)); }
  void add(Severity severity, std::string code, Span span, std::string message);
  void error(std::string code, Span span, std::string message) {
    add(Severity::error, std::move(code), span, std::move(message));
  }
  void warning(std::string code, Span span, std::string message) {
    add(Severity::warning, std::move(code), span, std::move(message));
  }
  void note(std::string code, Span span, std::string message) {
    add(Severity::note, std::move(code), span, std::move(message));
  }

  bool has_errors() const;
  const std::vector<Diagnostic>& all() const { return all_; }

 private:
  std::vector<Diagnostic> all_;
};

// Of UTF-8 text.
std::size_t count_characters(std::string_view text);

// "file:line:column: error: message", then the line and a caret. Ends with a newline.
std::string format_diagnostic(const Diagnostic& diagnostic);

}  // namespace burnish
