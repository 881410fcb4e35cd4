// What the loads of a project's modules share, as they share one system.
#pragma once

#include <deque>
#include <map>
#include <string>
#include <vector>

#include "program/loading/global_hazards.hpp"
#include "program/loading/modules.hpp"
#include "program/loading/read_ahead.hpp"
#include "program/loading/search_paths.hpp"
#include "program/project.hpp"

namespace burnish::loading {

// `project` loads the program's own modules; the others only read their interfaces.
enum class Purpose : std::uint8_t { program, printing, project };

struct Session {
  Session(Store& terms, Sources& texts, const LoadOptions& settings, Diagnostics& messages,
          Purpose aim)
      : store(terms),
        sources(texts),
        options(settings),
        diagnostics(messages),
        purpose(aim),
        paths(options),
        reader(terms, options.library_paths, &paths) {}
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;

  // From the disk, unless a host has given it. Reports at `place` why it cannot be read.
  const SourceFile* read(const std::string& path, Span place);

  struct Module {
    Program program;      // once it is loaded
    Interface interface;  // as far as it is loaded
    Atom name;
    std::string path;
    bool may_load_later = false;  // than where it was read
  };

  Store& store;
  Sources& sources;
  const LoadOptions& options;
  Diagnostics& diagnostics;
  Purpose purpose;
  SearchPaths paths;
  ModuleReader reader;
  ReadAhead ahead;
  std::vector<Term> global_operators;  // those of `user`, which every module sees
  GlobalHazards hazards;
  std::deque<Module> modules;
  std::map<std::string, std::size_t> module_indexes;          // by the file's identity
  std::map<std::string, const SourceFile*> files;             // the same
  std::map<const SourceFile*, const GivenText*> built_texts;  // those that are given as terms
  std::size_t depth = 0;                                      // of modules that are loading
};

}  // namespace burnish::loading
