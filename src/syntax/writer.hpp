// Terms and sentences as text that reads back as the same terms under the same settings. A shared
// subterm is written wherever it occurs, so the text grows with Term::size.
//
// A string is written in double quotes, unless the settings say that only back quotes give one.
#pragma once

#include <span>
#include <string>

#include "syntax/sentence.hpp"
#include "syntax/settings.hpp"

namespace burnish {

// On one line and without a full stop. Variables without a name are called A, B, ...
std::string term_text(Store& store, Term term, const SyntaxSettings& settings,
                      std::span<const Atom> variable_names = {});

// Laid out for reading, and ended by a full stop and a newline. Variables keep their names as far
// as the sentence then loads without a warning.
std::string sentence_text(Store& store, const Sentence& sentence, const SyntaxSettings& settings);

}  // namespace burnish
