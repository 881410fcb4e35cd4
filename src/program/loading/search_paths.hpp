// The aliases of file specifications, as file_search_path/2 and library_directory/1 define them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "program/loader.hpp"
#include "program/loading/files.hpp"

namespace burnish::loading {

class SearchPaths {
 public:
  // The alias whose folders are those of library_directory/1.
  static constexpr std::string_view library_directory = "$library_directory";

  explicit SearchPaths(const LoadOptions& options);

  // `folder` is a path or Alias(Path). A term that names no folder is ignored.
  void add(std::string_view alias, Term folder, const SourceFile& from, bool goes_first);
  void remove(std::string_view alias);
  std::vector<Term> definitions(Store& store, std::string_view alias) const;

  // As find_source, but a file is a library exactly if it lies in a library folder.
  Lookup find(Term specification, const SourceFile& from) const;
  // The places that a specification may stand for, as absolute paths without an added extension.
  std::vector<std::string> expansions(Term specification, const SourceFile& from) const;

 private:
  struct Definition {
    std::string alias;
    std::string base;  // the alias that `path` is below, or empty
    std::string path;
    std::string origin;  // the folder of the file that holds the definition
    friend bool operator==(const Definition&, const Definition&) = default;
  };

  void collect(const std::string& alias, std::vector<std::string>& open,
               std::vector<std::string>& folders) const;
  std::vector<std::string> folders_of(std::string_view alias) const;
  void classify(Lookup& lookup) const;

  std::vector<std::string> library_paths_;
  std::vector<Definition> definitions_;
};

// library(...) for a file that was found in a library folder.
Term library_specification(Store& store, const Lookup& lookup);

}  // namespace burnish::loading
