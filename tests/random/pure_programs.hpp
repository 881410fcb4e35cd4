// Small programs that invite jumps and conjunctions: pure relations chained through local
// variables, and choices before goals that bind or fail. Some hide a goal that forbids both.
#pragma once

#include "random/dice.hpp"
#include "random/sample.hpp"

namespace burnish::fuzz {

// Adds the predicates, and an entry with queries in several modes.
void add_pure_program(Dice& dice, Sample& sample);

}  // namespace burnish::fuzz
