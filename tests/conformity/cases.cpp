#include "conformity/cases.hpp"

namespace burnish::conformity {
namespace {

std::string field(std::string_view block, std::string_view name) {
  constexpr std::string_view opening = "<string>";
  const std::size_t at = block.find("\n" + std::string(name));
  if (at == std::string_view::npos) return {};
  const std::string_view value = block.substr(block.find('<', at));
  if (!value.starts_with(opening)) return std::string(value.substr(0, value.find('>') + 1));
  return std::string(value.substr(opening.size(), value.find("</string>") - opening.size()));
}

}  // namespace

std::vector<std::string> Case::alternatives() const {
  constexpr std::string_view separator = " or";
  const std::size_t at = outcome.find(separator);
  if (at == std::string::npos) return {outcome};
  return {outcome.substr(0, at), outcome.substr(at + separator.size() + 1)};
}

std::vector<Case> parse_cases(std::string_view text) {
  constexpr std::string_view opening = "TEST: ";
  std::vector<Case> cases;
  for (std::size_t at = text.find(opening); at != std::string_view::npos;) {
    const std::size_t start = at + opening.size();
    at = text.find(opening, start);
    const std::string_view block = text.substr(start, at - start);
    cases.push_back({std::string(block.substr(0, block.find('\n'))), field(block, "Init"),
                     field(block, "Input"), field(block, "Output")});
  }
  return cases;
}

}  // namespace burnish::conformity
