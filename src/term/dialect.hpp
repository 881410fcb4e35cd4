#pragma once

#include <cstdint>

namespace burnish {

// The Prolog that a program is read for, evaluated for and written for.
enum class Dialect : std::uint8_t { swi, gnu, iso };

}  // namespace burnish
