// From the bytes of a file to the UTF-8 that the reader takes.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace burnish {

// Decodes UTF-16 and UTF-32, and drops a byte order mark. What is malformed stays malformed, for
// the reader to report at its place. Carriage returns become line feeds only if they alone end the
// lines: otherwise they are layout, and between quotes the Prolog systems keep them.
std::string decode_source(std::string bytes);

// What `:- encoding(Name)` can switch to in the middle of a file.
enum class Encoding : std::uint8_t { utf8, latin1 };
std::optional<Encoding> parse_encoding(std::string_view name);

// Reads again, as `to`, text that was read as `from`.
std::string reinterpret(std::string_view text, Encoding from, Encoding to);

}  // namespace burnish
