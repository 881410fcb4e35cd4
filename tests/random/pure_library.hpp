// The relations that pure programs are made of, and the goals that spoil them.
#pragma once

#include <string>
#include <vector>

#include "random/sample.hpp"

namespace burnish::fuzz {

// A sort is a letter: e for an element, l for a list, t for a tree and n for a numeral.
struct Relation {
  std::string name;
  std::string sorts;  // of the arguments; a capital marks an output
  std::vector<Clause> clauses;
};

std::vector<Relation> recursive_relations();
std::vector<Relation> choice_relations();
std::vector<Relation> determinate_relations();

// Goals about X and Y that no binding or failure may cross, at least in some modes.
std::vector<Node> impure_goals();

}  // namespace burnish::fuzz
