// What the fuzzers share.
#pragma once

#include <fmt/core.h>

#include <array>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <string_view>

#include "program/loader.hpp"
#include "syntax/encoding.hpp"
#include "term/dialect.hpp"

namespace burnish::fuzz {

// Each fuzzer defines it.
void try_input(std::string_view bytes);

inline void require(bool holds, std::string_view claim, std::string_view evidence = {}) {
  if (holds) return;
  fmt::print(stderr, "it is false that {}\n{}\n", claim, evidence);
  std::abort();
}

// By its length, so that a seed is plain Prolog text.
inline Dialect dialect_for(std::string_view bytes) {
  constexpr std::array dialects{Dialect::swi, Dialect::gnu, Dialect::swi, Dialect::iso};
  return dialects[bytes.size() % dialects.size()];
}

// No library is installed, and the file `name` has these bytes.
inline LoadOptions with_file(const std::string& name, std::string_view bytes) {
  return {
      .library_paths = {},
      .texts = {std::make_shared<GivenText>(GivenText{name, decode_source(std::string(bytes))})}};
}

inline std::string formatted(const Diagnostics& diagnostics) {
  std::string text;
  for (const Diagnostic& diagnostic : diagnostics.all()) text += format_diagnostic(diagnostic);
  return text;
}

}  // namespace burnish::fuzz

// NOLINTNEXTLINE(misc-definitions-in-headers): a fuzzer is one source file.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  burnish::fuzz::try_input({reinterpret_cast<const char*>(data), size});
  return 0;
}
