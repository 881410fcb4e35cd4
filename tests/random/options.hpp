#pragma once

#include "random/dice.hpp"
#include "random/sample.hpp"

namespace burnish::fuzz {

// Each of the specializer's options is chosen apart from the others, so all combinations occur.
void choose_options(Dice& dice, Sample& sample);

}  // namespace burnish::fuzz
