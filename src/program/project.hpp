// A program together with the modules that it loads from files of its own.
#pragma once

#include <deque>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "program/loader.hpp"

namespace burnish {

struct Project {
  // The first is the root, which is what `load_program` gives. Each of the others has a name of its
  // own, and they stand in the order in which their loading starts.
  std::deque<Program> modules;
  // For the writers. The op/3 terms that each module exports, with those that it reexports.
  std::vector<std::vector<Term>> exported_operators;
  std::string root_file;  // the first that was given
};

Project load_project(Store& store, Sources& sources, std::span<const std::string> files,
                     const LoadOptions& options, Diagnostics& diagnostics);

// The writers take modules whose clauses and `exports` may have changed since they were loaded.

// One text that needs none of the project's files.
std::string write_merged(Store& store, const Project& project, std::string_view header_comment);

struct ModuleText {
  std::string file_name;  // without a folder; the others load it by this name
  std::string text;
};
// One for each module, in the project's order.
std::vector<ModuleText> write_modules(Store& store, const Project& project,
                                      std::string_view header_comment);

}  // namespace burnish
