// Small programs that invite the passes within a clause: few variables, which are tested, taken
// apart and computed with again and again. Queries give them values of any type.
#pragma once

#include "random/dice.hpp"
#include "random/sample.hpp"

namespace burnish::fuzz {

// Adds the predicates, and an entry with its queries.
void add_local_program(Dice& dice, Sample& sample);

}  // namespace burnish::fuzz
