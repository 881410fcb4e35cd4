#pragma once

#include <cstddef>
#include <string>

namespace burnish {

// Thrown within the reader, which hands it to its caller as a value.
struct SyntaxError {
  std::size_t offset = 0;  // in bytes
  std::string message;
};

inline SyntaxError not_utf8(std::size_t offset) {
  return {offset,
          "this is not valid UTF-8; save the file as UTF-8 or, if it is Latin-1, start it with "
          "`:- encoding(iso_latin_1).`"};
}

}  // namespace burnish
