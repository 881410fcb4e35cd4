// Gives each variable of a term a name of its own, as near as possible to the one it had.
#pragma once

#include <span>
#include <string>
#include <unordered_map>

#include "syntax/sentence.hpp"
#include "syntax/settings.hpp"

namespace burnish {

using VariableNames = std::unordered_map<VariableId, std::string>;

// Variables without a name become A, B, ..., and a second X becomes X1.
VariableNames name_variables(Term term, std::span<const Atom> given,
                             const SyntaxSettings& settings);

// The same, with underscores where the dialect needs them to load the sentence without a warning.
// In a sentence with a quasi quotation, which may mention them, all names stay as they are.
VariableNames name_variables(Store& store, const Sentence& sentence,
                             const SyntaxSettings& settings);

}  // namespace burnish
