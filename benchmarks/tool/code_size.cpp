// Tells comments and layout from code. That takes knowing where quoted text ends, and no more.
#include "code_size.hpp"

#include <algorithm>
#include <cctype>
#include <filesystem>

#include "cli/scratch.hpp"

namespace burnish {
namespace {

std::size_t length_through(std::string_view text, std::string_view end, std::size_t from) {
  const std::size_t found = text.find(end, from);
  return found == std::string_view::npos ? text.size() : found + end.size();
}

// Of the comment or layout character at the start of the text; 0 if there is none.
std::size_t layout_length(std::string_view text) {
  if (text.starts_with('%')) return length_through(text, "\n", 1);
  if (text.starts_with("/*")) return length_through(text, "*/", 2);
  return std::isspace(static_cast<unsigned char>(text.front())) != 0 ? 1 : 0;
}

std::size_t alphanumeric_end(std::string_view text, std::size_t at) {
  while (at < text.size() &&
         (text[at] == '_' || std::isalnum(static_cast<unsigned char>(text[at])) != 0)) {
    ++at;
  }
  return at;
}

// `at` is just after the backslash. A numeric escape may end in another one.
std::size_t escape_end(std::string_view text, std::size_t at) {
  if (at >= text.size() || std::string_view("x01234567").find(text[at]) == std::string_view::npos) {
    return at + 1;
  }
  const std::size_t end =
      std::min(text.find_first_not_of("0123456789abcdefABCDEF", at + 1), text.size());
  return text.substr(end).starts_with('\\') ? end + 1 : end;
}

std::size_t token_length(std::string_view text) {
  if (text.starts_with("0'\\")) return escape_end(text, 3);
  if (text.starts_with("0'")) return text.starts_with("0'''") ? 4 : 3;
  const char first = text.front();
  if (first == '\'' || first == '"' || first == '`') {
    std::size_t at = 1;
    while (at < text.size() && text[at] != first) {
      at = text[at] == '\\' ? escape_end(text, at + 1) : at + 1;
    }
    return at + 1;
  }
  const std::size_t end = alphanumeric_end(text, 0);
  const bool has_radix =
      std::isdigit(static_cast<unsigned char>(first)) != 0 && text.substr(end).starts_with('\'');
  return has_radix || end == 0 ? end + 1 : end;
}

}  // namespace

std::size_t code_size(std::string_view text) {
  std::size_t size = 0;
  while (!text.empty()) {
    std::size_t length = layout_length(text);
    if (length == 0) {
      length = std::min(token_length(text), text.size());
      size += length;
    }
    text.remove_prefix(length);
  }
  return size;
}

std::size_t original_code_size(const std::vector<std::string>& files) {
  const std::string folder = std::filesystem::canonical(files.front()).remove_filename();
  std::size_t size = 0;
  for (const std::string& file : files) {
    if (!std::filesystem::canonical(file).string().starts_with(folder)) continue;
    const std::string text = read_whole_file(file);
    size += code_size(text.substr(0, text.find("\n% by hand\n")));
  }
  return size;
}

}  // namespace burnish
