#pragma once

#include <cstddef>
#include <string>

namespace burnish {

// Thrown within the reader, which hands it to its caller as a value.
struct SyntaxError {
  std::size_t offset = 0;  // in bytes
  std::string message;
};

}  // namespace burnish
