#include "program/loader.hpp"

#include <algorithm>

#include "program/loading/load.hpp"

namespace burnish {
namespace {

using loading::Load;
using loading::Purpose;
using loading::Session;

Program load_roots(Session& session, std::span<const std::string> paths, Workers* workers) {
  std::vector<const SourceFile*> files;
  for (const std::string& path : paths) {
    if (const SourceFile* file = session.read(path, {})) files.push_back(file);
  }
  if (workers != nullptr) session.ahead.run(session.store, session.paths, files, *workers);
  return Load(session).run(files);
}

Program load_files(Store& store, Sources& sources, std::span<const std::string> paths,
                   const LoadOptions& options, Diagnostics& diagnostics, Purpose purpose) {
  Session session(store, sources, options, diagnostics, purpose);
  return load_roots(session, paths, options.workers);
}

auto error_count(const Diagnostics& diagnostics) {
  return std::ranges::count(diagnostics.all(), Severity::error, &Diagnostic::severity);
}

}  // namespace

Program load_program(Store& store, Sources& sources, std::span<const std::string> files,
                     const LoadOptions& options, Diagnostics& diagnostics) {
  return load_files(store, sources, files, options, diagnostics, Purpose::program);
}

Program load_program(Store& store, Sources& sources, const SourceFile& file,
                     const LoadOptions& options, Diagnostics& diagnostics) {
  const std::vector files{&file};
  Session session(store, sources, options, diagnostics, Purpose::program);
  return Load(session).run(files);
}

Project load_project(Store& store, Sources& sources, std::span<const std::string> files,
                     const LoadOptions& options, Diagnostics& diagnostics) {
  Session session(store, sources, options, diagnostics,
                  store.dialect() == Dialect::swi ? Purpose::project : Purpose::program);
  Program root = load_roots(session, files, options.workers);
  session.modules.front().program = std::move(root);
  Project project;
  if (!files.empty() && files.front() != "-") project.root_file = files.front();
  for (const Session::Module& module : session.modules)
    session.hazards.note_flag_names(module.program);
  for (Session::Module& module : session.modules) {
    if (module.may_load_later)
      session.hazards.keep_for_expansion(module.program, project.modules.size());
    session.hazards.keep_for_flag(module.program);
    project.modules.push_back(std::move(module.program));
    project.exported_operators.push_back(std::move(module.interface.operators));
  }
  return project;
}

Program read_for_printing(Store& store, Sources& sources, const std::string& file,
                          const LoadOptions& options, Diagnostics& diagnostics) {
  return load_files(store, sources, std::span(&file, 1), options, diagnostics, Purpose::printing);
}

std::optional<std::vector<Sentence>> read_assertion_file(Store& store, Sources& sources,
                                                         const std::string& file,
                                                         const LoadOptions& options,
                                                         Diagnostics& diagnostics) {
  const auto earlier_errors = error_count(diagnostics);
  LoadOptions as_written = options;
  as_written.replacements.clear();
  Program program = load_program(store, sources, std::span(&file, 1), as_written, diagnostics);
  if (error_count(diagnostics) != earlier_errors) return std::nullopt;
  std::vector<Sentence> sentences;
  for (Item& item : program.items) {
    if (item.kind != Item::Kind::directive) sentences.push_back(std::move(item.sentence));
  }
  return sentences;
}

}  // namespace burnish
