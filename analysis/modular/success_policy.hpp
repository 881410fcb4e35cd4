// What a module takes for the answer to an imported call until that call has been analysed.
#pragma once

#include <cstdint>

namespace burnish {

enum class SuccessPolicy : std::uint8_t {
  under,  // no success: the least fixpoint, which is right only once it is reached
  over,   // any success: right at every stage, but less precise on a cycle of imports
};

}  // namespace burnish
