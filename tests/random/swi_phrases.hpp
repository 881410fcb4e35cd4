// The phrases that programs for SWI-Prolog's modules and libraries are made of.
#pragma once

#include <string_view>
#include <vector>

namespace burnish::fuzz {

// `$name` in a phrase stands for one of the phrases of that name. The generator itself fills in
//     $L $T   a new variable for a list or a term that the goal makes
//     $l $t   a list or a term that is at hand
//     $m $M   any module, and the module that the text stands in
const std::vector<std::string_view>& swi_phrases(std::string_view name);

// A predicate that each module may define in its own way. `~` stands for its name.
struct Helper {
  std::string_view name;
  int arity;
  std::vector<std::string_view> definitions;
  std::string_view may_rename;  // a helper that can stand in for it
  bool is_in_library = false;
};
const std::vector<Helper>& swi_helpers();

}  // namespace burnish::fuzz
