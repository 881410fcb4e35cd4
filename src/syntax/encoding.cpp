#include "syntax/encoding.hpp"

#include "syntax/reading/characters.hpp"

namespace burnish {
namespace {

constexpr char malformed_byte = '\xFF';

std::string from_utf16(std::string_view bytes, bool is_big_endian) {
  const auto unit_at = [&](std::size_t at) -> char32_t {
    if (at + 1 >= bytes.size()) return 0;
    const auto first = static_cast<unsigned char>(bytes[at]);
    const auto second = static_cast<unsigned char>(bytes[at + 1]);
    return is_big_endian ? first * 0x100U + second : second * 0x100U + first;
  };
  const auto is_half = [](char32_t unit, char32_t base) { return (unit & 0xFC00U) == base; };
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 2) {
    const char32_t unit = unit_at(at);
    if (is_half(unit, 0xD800) && is_half(unit_at(at + 2), 0xDC00)) {
      at += 2;
      reading::append_utf8(text, 0x10000 + (unit - 0xD800) * 0x400 + (unit_at(at) - 0xDC00));
    } else if (is_half(unit, 0xD800) || is_half(unit, 0xDC00) || at + 1 == bytes.size()) {
      text += malformed_byte;
    } else {
      reading::append_utf8(text, unit);
    }
  }
  return text;
}

}  // namespace

std::string decode_source(std::string bytes) {
  if (bytes.starts_with("\xEF\xBB\xBF")) return bytes.substr(3);
  if (bytes.starts_with("\xFF\xFE")) return from_utf16(std::string_view(bytes).substr(2), false);
  if (bytes.starts_with("\xFE\xFF")) return from_utf16(std::string_view(bytes).substr(2), true);
  return bytes;
}

std::optional<Encoding> parse_encoding(std::string_view name) {
  if (name == "utf8" || name == "UTF-8" || name == "utf-8" || name == "text") return Encoding::utf8;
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
