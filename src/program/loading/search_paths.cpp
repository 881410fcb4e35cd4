#include "program/loading/search_paths.hpp"

#include <algorithm>
#include <filesystem>

namespace burnish::loading {
namespace {

namespace fs = std::filesystem;

// Aliases that are each defined twice by the next would otherwise multiply.
constexpr std::size_t max_folders = 1000;
constexpr std::size_t max_alias_depth = 8;

}  // namespace

SearchPaths::SearchPaths(const LoadOptions& options) : library_paths_(options.library_paths) {
  for (const auto& [alias, folder] : options.search_paths)
    definitions_.push_back({alias, "", folder});
  definitions_.push_back({"library", std::string(library_directory)});
  for (const std::string& folder : library_paths_) definitions_.push_back({"library", "", folder});
  if (library_paths_.empty()) return;
  definitions_.push_back({"swi", "", folder_of(absolute_path(library_paths_.front()))});
}

void SearchPaths::add(std::string_view alias, Term folder, const SourceFile& from,
                      bool goes_first) {
  const bool is_nested = folder.arity() == 1;
  Definition definition{std::string(alias), std::string(is_nested ? folder.name().text() : ""),
                        path_text(is_nested ? folder.arg(0) : folder), folder_of(from.name)};
  if (definition.path.empty()) return;
  if (!goes_first && std::ranges::count(definitions_, definition) > 0) return;
  definitions_.insert(goes_first ? definitions_.begin() : definitions_.end(),
                      std::move(definition));
}

void SearchPaths::remove(std::string_view alias) {
  std::erase_if(definitions_, [&](const Definition& known) { return known.alias == alias; });
}

std::vector<Term> SearchPaths::definitions(Store& store, std::string_view alias) const {
  std::vector<Term> folders;
  for (const Definition& definition : definitions_) {
    if (definition.alias != alias || definition.base == library_directory) continue;
    const Term path = store.atom(definition.path);
    folders.push_back(definition.base.empty() ? path : store.compound(definition.base, {path}));
  }
  return folders;
}

void SearchPaths::collect(const std::string& alias, std::vector<std::string>& open,
                          std::vector<std::string>& folders) const {
  if (open.size() == max_alias_depth || std::ranges::count(open, alias) > 1) return;
  open.push_back(alias);
  const auto note = [&](const fs::path& folder) {
    if (folders.size() < max_folders && std::ranges::count(folders, folder.string()) == 0) {
      folders.push_back(folder.string());
    }
  };
  for (const Definition& definition : definitions_) {
    if (definition.alias != alias || folders.size() == max_folders) continue;
    if (definition.base.empty()) {
      // The system starts from the working directory, which is often the file's own folder.
      note(definition.path);
      note(fs::path(definition.origin) / definition.path);
      continue;
    }
    std::vector<std::string> bases;
    collect(definition.base, open, bases);
    for (const fs::path base : bases) note(definition.path.empty() ? base : base / definition.path);
  }
  open.pop_back();
}

std::vector<std::string> SearchPaths::folders_of(std::string_view alias) const {
  std::vector<std::string> open;
  std::vector<std::string> folders;
  collect(std::string(alias), open, folders);
  // library(chr) and library(pldoc) each make their name an alias for their own folder.
  if (folders.empty() && (alias == "chr" || alias == "pldoc")) {
    for (const fs::path library : library_paths_) folders.push_back((library / alias).string());
  }
  return folders;
}

Lookup SearchPaths::find(Term specification, const SourceFile& from) const {
  Lookup lookup = find_source(specification, from, {});
  if (!lookup.is_path && !lookup.name.empty()) {
    lookup.searched = folders_of(lookup.is_library ? "library" : specification.name().text());
    for (const std::string& folder : lookup.searched) {
      if (!lookup.path) lookup.path = find_in(folder, lookup.name);
    }
  }
  if (lookup.path) classify(lookup);
  return lookup;
}

void SearchPaths::classify(Lookup& lookup) const {
  const std::string path = lookup.path.value_or("");
  const auto leads_there = [&](const std::string& name) {
    for (const std::string& folder : library_paths_) {
      if (const auto found = find_in(folder, name)) {
        return file_identity(*found) == file_identity(path);
      }
    }
    return false;
  };
  if (lookup.is_library && leads_there(lookup.name)) return;
  lookup.is_library = false;
  const std::string identity = file_identity(path);
  for (const std::string& folder : library_paths_) {
    const std::string prefix = file_identity(folder) + '/';
    if (!identity.starts_with(prefix)) continue;
    const std::string name = identity.substr(prefix.size());
    const std::string stem = fs::path(name).replace_extension().string();
    if (!leads_there(name)) continue;
    lookup.name = leads_there(stem) ? stem : name;
    lookup.is_library = lookup.is_library_by_place = true;
    return;
  }
}

std::vector<std::string> SearchPaths::expansions(Term specification, const SourceFile& from) const {
  const bool is_alias = specification.arity() == 1;
  const std::string name = path_text(is_alias ? specification.arg(0) : specification);
  std::vector<std::string> paths;
  if (name.empty()) return paths;
  for (const fs::path folder :
       is_alias ? folders_of(specification.name().text()) : std::vector{folder_of(from.name)}) {
    paths.push_back(absolute_path((folder / name).string()));
  }
  return paths;
}

Term library_specification(Store& store, const Lookup& lookup) {
  Term path;
  for (const fs::path& segment : fs::path(lookup.name)) {
    const Term name = store.atom(segment.string());
    path = path ? store.compound(atoms::slash, {path, name}) : name;
  }
  return store.compound("library", {path});
}

}  // namespace burnish::loading
