// Finds and reads source files.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "term/diagnostic.hpp"
#include "term/term.hpp"

namespace burnish::loading {

// The name "-" is standard input. Reports at `place` why a file cannot be read.
const SourceFile* read_source(Sources& sources, const std::string& path, Span place,
                              Diagnostics& diagnostics);

struct Lookup {
  bool is_library = false;
  bool is_path = false;  // neither library(...) nor another alias
  std::string name;      // such as "dcg/basics"; empty if the term names no file
  std::optional<std::string> path;
  std::vector<std::string> searched;  // folders
  bool is_library_by_place = false;   // it lies in a library folder, but is named in another way

  // "cannot find ... (searched ...)"
  std::string failure() const;
};

// Resolves a specification such as `util`, `sub/util` or `library(lists)` that stands in `from`.
Lookup find_source(Term specification, const SourceFile& from,
                   std::span<const std::string> library_paths);

// The text of `a/b` or 'a/b', or empty.
std::string path_text(Term segments);
// The source file that a name stands for in a folder, with or without an extension.
std::optional<std::string> find_in(const std::string& folder, const std::string& name);
std::string folder_of(const std::string& path);
std::string stem_of(const std::string& path);
std::string absolute_path(const std::string& path);
bool is_folder(const std::string& path);

// The same for all paths of one file.
std::string file_identity(const std::string& path);

}  // namespace burnish::loading
