#include "syntax/spelling.hpp"

#include <utf8proc.h>

#include <charconv>
#include <cmath>

#include "term/number.hpp"

namespace burnish {
namespace {

constexpr int first_non_ascii = 0x80;

// A byte that is no part of a UTF-8 sequence stands for itself.
struct Character {
  int code;
  std::string_view bytes;
  bool is_valid;
};

Character take_character(std::string_view& text) {
  utf8proc_int32_t code = static_cast<unsigned char>(text[0]);
  const auto length = code < first_non_ascii
                          ? 1
                          : utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                             static_cast<utf8proc_ssize_t>(text.size()), &code);
  const bool is_valid = length > 0;
  const Character result{is_valid ? code : static_cast<unsigned char>(text[0]),
                         text.substr(0, is_valid ? static_cast<std::size_t>(length) : 1), is_valid};
  text.remove_prefix(result.bytes.size());
  return result;
}

bool is_ascii_word_part(int code) {
  return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z') ||
         (code >= '0' && code <= '9') || code == '_';
}

bool is_ascii_symbol(int code) {
  constexpr std::string_view symbols = "#$&*+-./:<=>?@^~\\";
  return code < first_non_ascii && symbols.find(static_cast<char>(code)) != std::string_view::npos;
}

// Beyond ASCII, only characters whose class no version of Unicode has changed go without quotes:
// Latin, Greek and Cyrillic letters, arrows and mathematical operators.
bool is_letter(int code, utf8proc_category_t category, Dialect dialect) {
  const bool is_settled = (code >= 0xC0 && code <= 0x17F) || (code >= 0x391 && code <= 0x3C9) ||
                          (code >= 0x400 && code <= 0x45F);
  return dialect == Dialect::swi && is_settled && utf8proc_category(code) == category;
}

bool is_symbol(int code, Dialect dialect) {
  return is_ascii_symbol(code) || (dialect == Dialect::swi && code >= 0x2190 && code <= 0x22FF);
}

bool is_visible(const Character& character) {
  if (character.code >= ' ' && character.code <= '~') return true;
  if (!character.is_valid) return false;
  switch (utf8proc_category(character.code)) {
    case UTF8PROC_CATEGORY_CC:
    case UTF8PROC_CATEGORY_CF:
    case UTF8PROC_CATEGORY_CN:
    case UTF8PROC_CATEGORY_CO:
    case UTF8PROC_CATEGORY_CS:
    case UTF8PROC_CATEGORY_ZL:
    case UTF8PROC_CATEGORY_ZP:
      return false;
    case UTF8PROC_CATEGORY_ZS:
      return character.code == ' ';
    default:
      return character.code != 0xFFFD;  // which SWI-Prolog takes for a decoding fault
  }
}

void add_escape(int code, std::string& out) {
  out += '\\';
  if (code >= '\a' && code <= '\r') {
    out += std::string_view("abtnvfr")[static_cast<std::size_t>(code - '\a')];
    return;
  }
  std::array<char, 8> digits{};
  out += 'x';
  out.append(digits.data(), std::to_chars(digits.begin(), digits.end(), code, 16).ptr);
  out += '\\';
}

std::string real_text(double value, Dialect dialect) {
  const std::string sign = std::signbit(value) ? "-" : "";
  if (std::isnan(value)) return sign + "1.5NaN";
  if (std::isinf(value)) return sign + (dialect == Dialect::swi ? "1.0Inf" : "1.0e999");
  const double magnitude = std::abs(value);
  const bool is_moderate = magnitude == 0 || (magnitude >= 1e-4 && magnitude < 1e15);
  const auto format = is_moderate ? std::chars_format::fixed : std::chars_format::scientific;
  std::array<char, 40> buffer{};
  const std::string text(buffer.data(),
                         std::to_chars(buffer.begin(), buffer.end(), value, format).ptr);
  const std::size_t exponent = text.find('e');
  std::string result = text.substr(0, exponent);
  if (result.find('.') == std::string::npos) result += ".0";
  if (!is_moderate) result += 'e' + std::to_string(std::stoi(text.substr(exponent + 1)));
  return result;
}

}  // namespace

bool is_word(std::string_view name, Dialect dialect) {
  if (name.empty()) return false;
  for (bool is_first = true; !name.empty(); is_first = false) {
    const int code = take_character(name).code;
    if ((code >= 'a' && code <= 'z') || is_letter(code, UTF8PROC_CATEGORY_LL, dialect)) continue;
    if (is_first) return false;
    if (!is_ascii_word_part(code) && !is_letter(code, UTF8PROC_CATEGORY_LU, dialect)) return false;
  }
  return true;
}

bool needs_quotes(std::string_view name, Dialect dialect) {
  if (is_word(name, dialect) || name == "!" || name == ";" || name == "{}") return false;
  if (name.empty() || name == "." || name.find("/*") != std::string_view::npos) return true;
  while (!name.empty()) {
    if (!is_symbol(take_character(name).code, dialect)) return true;
  }
  return false;
}

std::string quoted_text(std::string_view text, char quote, const SyntaxSettings& settings) {
  std::string out(1, quote);
  while (!text.empty()) {
    const Character character = take_character(text);
    if (!settings.character_escapes || is_visible(character)) {
      if (character.code == quote) out += settings.character_escapes ? '\\' : quote;
      if (character.code == '\\' && settings.character_escapes) out += '\\';
      out += character.bytes;
    } else if (settings.dialect == Dialect::gnu) {
      for (const char byte : character.bytes) add_escape(static_cast<unsigned char>(byte), out);
    } else {
      add_escape(character.code, out);
    }
  }
  return out += quote;
}

std::string number_text(Term number, Dialect dialect) {
  if (number.is_small_integer()) return std::to_string(number.small_value());
  if (number.is_real()) return real_text(number.real_value(), dialect);
  if (number.is_integer()) return integer_value(number).get_str();
  const mpq_class value = rational_value(number);
  return value.get_num().get_str() + 'r' + value.get_den().get_str();
}

bool would_merge(char last, char first) {
  const auto is_wordlike = [](unsigned char byte) {
    return is_ascii_word_part(byte) || byte == '\'' || byte >= first_non_ascii;
  };
  const auto is_symbolic = [](unsigned char byte) {
    return is_ascii_symbol(byte) || byte >= first_non_ascii;
  };
  // A name before a brace is the tag of a dict.
  if (first == '{') return is_wordlike(last) || is_symbolic(last) || last == ';' || last == '!';
  return (is_wordlike(last) && is_wordlike(first)) || (is_symbolic(last) && is_symbolic(first));
}

std::string comment_text(std::string_view line) {
  std::string out;
  while (!line.empty()) {
    const Character character = take_character(line);
    if (is_visible(character)) {
      out += character.bytes;
    } else {
      add_escape(character.code, out);
    }
  }
  return out;
}

}  // namespace burnish
