// Reads source files into a Program as the store's dialect would load them, but runs nothing.
// The result is of use only if no error was reported.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "program/given_text.hpp"
#include "program/program.hpp"

namespace burnish {

class Workers;

// The library folders of the SWI-Prolog that SWI_HOME_DIR or PATH leads to. Empty without one.
std::vector<std::string> installed_library_paths();

// As `swipl -p alias=folder`.
struct SearchPath {
  std::string alias;
  std::string folder;
};

struct LoadOptions {
  std::vector<std::string> library_paths = installed_library_paths();
  std::vector<SearchPath> search_paths;  // searched in order, for the program's own files
  Workers* workers = nullptr;  // to parse files side by side; the result is the same without
  std::vector<std::shared_ptr<const GivenText>> texts;  // read in the place of files of their names
  std::vector<GivenClauses> replacements;
};

// Loads the files in order, as one program. The name "-" is standard input.
Program load_program(Store& store, Sources& sources, std::span<const std::string> files,
                     const LoadOptions& options, Diagnostics& diagnostics);
// The same for text that is already in `sources`.
Program load_program(Store& store, Sources& sources, const SourceFile& file,
                     const LoadOptions& options, Diagnostics& diagnostics);

// The sentences of one file, to be written back: included files are read only for their operators
// and flags, and conditional compilation stays. Only `items`, `script_line` and `final_syntax` of
// the result have a meaning.
Program read_for_printing(Store& store, Sources& sources, const std::string& file,
                          const LoadOptions& options, Diagnostics& diagnostics);

// The assertions of a file, and the clauses that define its regular types.
std::optional<std::vector<Sentence>> read_assertion_file(Store& store, Sources& sources,
                                                         const std::string& file,
                                                         const LoadOptions& options,
                                                         Diagnostics& diagnostics);

}  // namespace burnish
