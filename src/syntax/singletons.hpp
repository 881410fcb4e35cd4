// Which kind of name each variable of a sentence can have without a warning.
#pragma once

#include <cstdint>
#include <unordered_map>

#include "syntax/sentence.hpp"
#include "term/store.hpp"

namespace burnish {

enum class Usage : std::uint8_t {
  repeated,         // `Name`
  once,             // `_Name` or `_`
  once_per_branch,  // `_Name`
  mixed,            // `_1Name`: SWI-Prolog warns of both `Name` and `_Name`, but never checks this
};

std::unordered_map<VariableId, Usage> variable_usage(Store& store, const Sentence& sentence);

}  // namespace burnish
