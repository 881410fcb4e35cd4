#include "assertions/format_calls.hpp"

#include <algorithm>
#include <optional>
#include <string>

#include "term/traverse.hpp"

namespace burnish {
namespace {

// In a list, what is beyond ASCII becomes `?`.
std::optional<std::string> known_format(Term format) {
  if (format == atoms::nil) return "";
  if (format.is_atom()) return std::string(format.name().text());
  if (format.is_string()) return std::string(format.string_value());
  const auto letters = list_elements(format);
  if (!letters) return std::nullopt;
  std::string text;
  for (const Term letter : *letters) {
    if (letter.is_variable()) return std::nullopt;
    if (letter.is_atom()) {
      text += letter.name().text();
    } else {
      const bool is_ascii = letter.is_small_integer() && letter.small_value() < 128;
      text += is_ascii ? static_cast<char>(letter.small_value()) : '?';
    }
  }
  return text;
}

// One letter for each argument that the format takes: that of its directive, and `w` for the term
// that goes before the options of `~W`.
std::string letters_of_arguments(std::string_view text) {
  std::string letters;
  for (std::size_t at = text.find('~'); at < text.size(); at = text.find('~', at + 1)) {
    ++at;
    if (text.substr(at).starts_with('*')) letters += '*';
    // A fill character beyond ASCII has further bytes.
    if (text.substr(at).starts_with('`')) at += 2;
    while (at < text.size() && (static_cast<unsigned char>(text[at]) & 0xC0U) == 0x80U) ++at;
    at = text.find_first_not_of("*0123456789:", at);
    if (at == std::string_view::npos) break;
    if (text[at] == 'W') letters += 'w';
    if (std::string_view("ntN|+~").find(text[at]) == std::string_view::npos) letters += text[at];
  }
  return letters;
}

bool may_have_portray_goal(Term options) {
  for (; options.is_cons(); options = options.arg(1)) {
    Term option = options.arg(0);
    if (option.is("=", 2)) option = option.arg(0);
    if (option.is_variable() || option.is("portray_goal", 0) || option.is("portray_goal", 1))
      return true;
  }
  return options != atoms::nil;
}

}  // namespace

FormatCalls calls_of_format(Term format, Term arguments) {
  const std::optional<std::string> text = known_format(format);
  const auto given = list_elements(arguments);
  if (!text) {
    const auto is_calling_list = [](Term term) {
      return term.is_cons() && may_have_portray_goal(term);
    };
    const bool has_options = given && std::ranges::any_of(*given, is_calling_list);
    return has_options ? FormatCalls::anything : FormatCalls::arguments;
  }
  const std::string letters = letters_of_arguments(*text);
  for (std::size_t i = 0; i < letters.size(); ++i) {
    if (letters[i] == 'W' && (!given || (i < given->size() && may_have_portray_goal((*given)[i]))))
      return FormatCalls::anything;
  }
  return letters.find('@') == std::string::npos ? FormatCalls::nothing : FormatCalls::arguments;
}

}  // namespace burnish
