#include "syntax/encoding.hpp"

#include <algorithm>
#include <array>

#include "syntax/reading/characters.hpp"

namespace burnish {
namespace {

constexpr char malformed_byte = '\xFF';
constexpr char32_t byte_order_mark = 0xFEFF;

// UTF-16 or UTF-32.
struct WideForm {
  std::size_t width;
  bool is_big_endian;

  // 0 past the end.
  char32_t unit_at(std::string_view bytes, std::size_t at) const {
    char32_t unit = 0;
    for (std::size_t i = 0; i < width && at + width <= bytes.size(); ++i)
      unit =
          unit << 8U | static_cast<unsigned char>(bytes[at + (is_big_endian ? i : width - 1 - i)]);
    return unit;
  }

  // Without a mark, by two opening characters of Latin-1: as bytes they would be no Prolog text.
  bool fits(std::string_view bytes) const {
    const auto is_narrow = [&](std::size_t at) {
      return unit_at(bytes, at) > 0 && unit_at(bytes, at) <= 0xFF;
    };
    return unit_at(bytes, 0) == byte_order_mark || (is_narrow(0) && is_narrow(width));
  }

  std::string decode(std::string_view bytes) const {
    const auto is_half = [](char32_t unit, char32_t base) { return (unit & ~0x3FFU) == base; };
    std::string text;
    for (std::size_t at = unit_at(bytes, 0) == byte_order_mark ? width : 0; at < bytes.size();
         at += width) {
      const char32_t unit = unit_at(bytes, at);
      if (is_half(unit, 0xD800) && is_half(unit_at(bytes, at + width), 0xDC00)) {
        at += width;
        reading::append_utf8(text,
                             0x10000 + (unit - 0xD800) * 0x400 + (unit_at(bytes, at) - 0xDC00));
      } else if (is_half(unit, 0xD800) || is_half(unit, 0xDC00) || unit > 0x10FFFF ||
                 at + width > bytes.size()) {
        text += malformed_byte;
      } else {
        reading::append_utf8(text, unit);
      }
    }
    return text;
  }
};

// The mark of little-endian UTF-32 starts as that of UTF-16 does.
constexpr std::array<WideForm, 4> wide_forms{{{4, false}, {4, true}, {2, false}, {2, true}}};

std::string as_utf8(std::string bytes) {
  if (bytes.starts_with("\xEF\xBB\xBF")) return std::move(bytes.erase(0, 3));
  for (const WideForm& form : wide_forms) {
    if (form.fits(bytes)) return form.decode(bytes);
  }
  return bytes;
}

}  // namespace

std::string decode_source(std::string bytes) {
  std::string text = as_utf8(std::move(bytes));
  // Editors add a line feed at the very end of a file that has no other.
  const std::size_t content = text.find_last_not_of("\r\n") + 1;
  if (text.find('\n') >= content) std::ranges::replace(text, '\r', '\n');
  return text;
}

std::optional<Encoding> parse_encoding(std::string_view name) {
  if (name == "utf8" || name == "UTF-8" || name == "utf-8" || name == "text") return Encoding::utf8;
  // Text in which this could be read has been decoded already.
  if (name == "utf16le" || name == "utf16be" || name == "unicode_le" || name == "unicode_be")
    return Encoding::utf8;
  if (name == "iso_latin_1" || name == "ISO-8859-1" || name == "octet" || name == "ascii") {
    return Encoding::latin1;
  }
  return std::nullopt;
}

std::string reinterpret(std::string_view text, Encoding from, Encoding to) {
  if (from == to) return std::string(text);
  std::string result;
  if (to == Encoding::latin1) {
    for (const char byte : text) reading::append_utf8(result, static_cast<unsigned char>(byte));
    return result;
  }
  for (reading::Cursor cursor{text}; !cursor.at_end(); cursor.at += cursor.character().length) {
    result += static_cast<char>(cursor.character().code);
  }
  return result;
}

}  // namespace burnish
