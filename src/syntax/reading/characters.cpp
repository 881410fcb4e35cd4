#include "syntax/reading/characters.hpp"

#include <utf8proc.h>

#include <array>

namespace burnish::reading {
namespace {

using enum CharacterClass;

constexpr char32_t ascii_limit = 0x80;

constexpr auto ascii_classes = [] {
  std::array<CharacterClass, ascii_limit> classes{};
  classes.fill(illegal);
  const auto set = [&](std::string_view members, CharacterClass kind) {
    for (const char member : members) classes[static_cast<unsigned char>(member)] = kind;
  };
  set(" \t\n\v\f\r", layout);
  set("abcdefghijklmnopqrstuvwxyz", lower);
  set("ABCDEFGHIJKLMNOPQRSTUVWXYZ_", upper);
  set("0123456789", digit);
  set("#$&*+-./:<=>?@\\^~", symbol);
  set("!;", solo);
  set("()[]{},|", punctuation);
  set("'\"`", quote);
  set("%", comment);
  return classes;
}();

utf8proc_category_t category_of(char32_t code) {
  return utf8proc_category(static_cast<utf8proc_int32_t>(code));
}

// SWI-Prolog keeps a table of its own for Latin-1, which departs from Unicode here.
bool is_latin_solo(char32_t code) {
  return code == 0xAD || code == 0xB2 || code == 0xB3 || code == 0xB9 ||
         (code >= 0xBC && code <= 0xBE);
}

bool is_uppercase_numeral(char32_t code) { return code >= 0x2160 && code <= 0x216F; }

CharacterClass unicode_class(char32_t code) {
  if (is_latin_solo(code)) return solo;
  switch (category_of(code)) {
    case UTF8PROC_CATEGORY_LU:
      return upper;
    case UTF8PROC_CATEGORY_NL:
      return is_uppercase_numeral(code) ? upper : lower;
    case UTF8PROC_CATEGORY_LL:
    case UTF8PROC_CATEGORY_LT:
    case UTF8PROC_CATEGORY_LM:
    case UTF8PROC_CATEGORY_LO:
      return lower;
    case UTF8PROC_CATEGORY_ND:
      return digit;
    case UTF8PROC_CATEGORY_MN:
    case UTF8PROC_CATEGORY_MC:
    case UTF8PROC_CATEGORY_PC:
      return mark;
    case UTF8PROC_CATEGORY_ZS:
    case UTF8PROC_CATEGORY_ZL:
    case UTF8PROC_CATEGORY_ZP:
      return layout;
    case UTF8PROC_CATEGORY_ME:
    case UTF8PROC_CATEGORY_NO:
    case UTF8PROC_CATEGORY_CF:
    case UTF8PROC_CATEGORY_CO:
      return solo;
    case UTF8PROC_CATEGORY_CN:
    case UTF8PROC_CATEGORY_CC:
    case UTF8PROC_CATEGORY_CS:
      return illegal;
    default:
      return symbol;
  }
}

template <class Accepts>
void skip_while(Cursor& cursor, Accepts accepts) {
  std::size_t at = cursor.at;
  for (; at < cursor.text.size() && static_cast<unsigned char>(cursor.text[at]) < ascii_limit;
       ++at) {
    if (accepts(ascii_classes[static_cast<unsigned char>(cursor.text[at])])) continue;
    cursor.at = at;
    return;
  }
  cursor.at = at;
  for (Character next = cursor.character(); accepts(next.kind); next = cursor.character()) {
    cursor.at += next.length;
  }
}

}  // namespace

int digit_value(char byte) {
  if (is_digit(byte)) return byte - '0';
  if (byte >= 'a' && byte <= 'z') return byte - 'a' + 10;
  return byte >= 'A' && byte <= 'Z' ? byte - 'A' + 10 : 36;
}

// Unicode lays each script's digits out in a row, from zero.
int decimal_value(char32_t code) {
  char32_t first = code;
  while (category_of(first - 1) == UTF8PROC_CATEGORY_ND) --first;
  return static_cast<int>((code - first) % 10);
}

void append_utf8(std::string& text, char32_t code) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  const auto length = utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes.data());
  text.append(bytes.begin(), bytes.begin() + length);
}

Character Cursor::character() const {
  if (at_end()) return {};
  const auto byte = static_cast<unsigned char>(text[at]);
  if (byte < ascii_limit) return {byte, 1, ascii_classes[byte]};
  if (dialect == Dialect::gnu) return {byte, 1, illegal};
  utf8proc_int32_t decoded = 0;
  const auto length = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data() + at),
                                       static_cast<utf8proc_ssize_t>(text.size() - at), &decoded);
  if (length <= 0) return {byte, 1, malformed};
  const auto code = static_cast<char32_t>(decoded);
  return {code, static_cast<std::uint32_t>(length), unicode_class(code)};
}

void Cursor::skip_whitespace() {
  skip_while(*this, [](CharacterClass kind) { return kind == layout; });
}

void Cursor::skip_alphanumerics() {
  skip_while(*this, [](CharacterClass kind) { return kind >= lower && kind <= mark; });
}

void Cursor::skip_symbols() {
  skip_while(*this, [](CharacterClass kind) { return kind == symbol; });
}

}  // namespace burnish::reading
