// Atoms are interned, so equal atoms are the same pointer. Those that the code names are constants;
// all others belong to a Store and live as long as it does.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <string_view>

namespace burnish {

// Hashes depend on content alone, never on addresses, so that every run gives the same output.
constexpr std::uint64_t mix_hash(std::uint64_t seed, std::uint64_t value) {
  const std::uint64_t mixed = (seed ^ value) * 0x9E3779B97F4A7C15ULL;
  return (mixed ^ (mixed >> 32U)) + 0x632BE59BD9B4E019ULL;
}

constexpr std::uint64_t hash_text(std::string_view text) {
  std::uint64_t hash = 0xCBF29CE484222325ULL;
  for (const char byte : text) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3ULL;
  return mix_hash(hash, text.size());
}

struct AtomData {
  constexpr explicit AtomData(std::string_view name) : text(name), hash(hash_text(name)) {}
  std::string_view text;  // UTF-8
  std::uint64_t hash;
};

class Atom {
 public:
  constexpr Atom() = default;
  constexpr explicit Atom(const AtomData* data) : data_(data) {}

  // The list constructor is "[|]" here in every dialect; Store::spelling gives the dialect's text.
  constexpr std::string_view text() const { return data_->text; }
  constexpr std::uint64_t hash() const { return data_->hash; }
  constexpr const AtomData* data() const { return data_; }
  constexpr explicit operator bool() const { return data_ != nullptr; }
  friend constexpr bool operator==(Atom, Atom) = default;

 private:
  const AtomData* data_ = nullptr;
};

namespace atoms {

template <std::size_t Size>
struct Literal {
  constexpr Literal(const char (&literal)[Size]) {  // NOLINT: takes a string literal implicitly
    for (std::size_t i = 0; i < Size; ++i) bytes[i] = literal[i];
  }
  std::array<char, Size> bytes{};
};
template <Literal Text>
inline constexpr AtomData data_of{std::string_view(Text.bytes.data(), Text.bytes.size() - 1)};

// Reserved symbols. In SWI-Prolog no text spells `nil` ('[]' is another atom) or `dict`.
inline constexpr Atom nil{&data_of<"[]">};
inline constexpr Atom cons{&data_of<"[|]">};
inline constexpr Atom dict{&data_of<"dict">};  // Tag{k: V, ...} is dict(Tag, k, V, ...)

inline constexpr Atom braces{&data_of<"{}">};
inline constexpr Atom comma{&data_of<",">};
inline constexpr Atom semicolon{&data_of<";">};
inline constexpr Atom bar{&data_of<"|">};
inline constexpr Atom arrow{&data_of<"->">};
inline constexpr Atom soft_arrow{&data_of<"*->">};
inline constexpr Atom negation{&data_of<"\\+">};
inline constexpr Atom cut{&data_of<"!">};
inline constexpr Atom neck{&data_of<":-">};
inline constexpr Atom grammar_neck{&data_of<"-->">};
inline constexpr Atom single_sided_neck{&data_of<"=>">};
inline constexpr Atom colon{&data_of<":">};
inline constexpr Atom caret{&data_of<"^">};
inline constexpr Atom equals{&data_of<"=">};
inline constexpr Atom identical{&data_of<"==">};
inline constexpr Atom plus{&data_of<"+">};
inline constexpr Atom minus{&data_of<"-">};
inline constexpr Atom slash{&data_of<"/">};
inline constexpr Atom call{&data_of<"call">};
inline constexpr Atom is{&data_of<"is">};
inline constexpr Atom truth{&data_of<"true">};
inline constexpr Atom fail{&data_of<"fail">};
inline constexpr Atom falsity{&data_of<"false">};

// The constants that their text spells in every dialect.
inline constexpr std::array ordinary{braces,
                                     comma,
                                     semicolon,
                                     bar,
                                     arrow,
                                     soft_arrow,
                                     negation,
                                     cut,
                                     neck,
                                     grammar_neck,
                                     single_sided_neck,
                                     colon,
                                     caret,
                                     equals,
                                     identical,
                                     plus,
                                     minus,
                                     slash,
                                     call,
                                     is,
                                     truth,
                                     fail,
                                     falsity};

}  // namespace atoms
}  // namespace burnish

template <>
struct std::hash<burnish::Atom> {
  std::size_t operator()(burnish::Atom atom) const noexcept { return atom.hash(); }
};
