// A small interpreter that tells which queries are worth a real run: one that loops would cost a
// whole time limit. It judges nothing, so a mistake here only wastes time or a query.
#pragma once

#include <cstdint>

#include "random/sample.hpp"

namespace burnish::fuzz {

enum class Forecast : std::uint8_t {
  no_answer,
  some_answers,
  many_answers,  // more than a comparison looks at
  trouble,       // too much work, or a cyclic term
};

// Knows the control constructs and builtins that pure_library.cpp uses, and no clause given as
// text.
Forecast rehearse(const Sample& sample, const Node& query);

}  // namespace burnish::fuzz
