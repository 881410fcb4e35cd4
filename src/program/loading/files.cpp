#include "program/loading/files.hpp"

#include <fmt/core.h>
#include <sys/stat.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <limits>
#include <memory>
#include <utility>

#include "program/loader.hpp"
#include "syntax/encoding.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t max_file_megabytes = 512;
constexpr std::size_t max_file_size = max_file_megabytes << 20U;
// Spans hold 32-bit offsets, and decoding may double a text.
static_assert(2 * max_file_size < std::numeric_limits<std::uint32_t>::max());

bool is_file(const fs::path& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored);
}

std::error_code read_bytes(std::FILE* stream, std::string& bytes) {
  struct stat status {};
  if (fstat(fileno(stream), &status) == 0 && S_ISREG(status.st_mode)) {
    if (std::cmp_greater(status.st_size, max_file_size))
      return make_error_code(std::errc::file_too_large);
    bytes.reserve(status.st_size);
  }
  std::array<char, 1U << 13U> buffer{};
  while (const std::size_t count = std::fread(buffer.data(), 1, buffer.size(), stream)) {
    if (bytes.size() + count > max_file_size) return make_error_code(std::errc::file_too_large);
    bytes.append(buffer.data(), count);
  }
  return {std::ferror(stream) != 0 ? errno : 0, std::generic_category()};
}

std::error_code read_bytes(const std::string& path, std::string& bytes) {
  if (path == "-") return read_bytes(stdin, bytes);
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream(std::fopen(path.c_str(), "rb"),
                                                               &std::fclose);
  return stream ? read_bytes(stream.get(), bytes) : std::error_code(errno, std::generic_category());
}

bool is_swi_home(const fs::path& folder) { return is_file(folder / "library" / "lists.pl"); }

// The executable lies within the home, or in a `bin` beside the `lib` that holds it.
std::optional<fs::path> home_of(const fs::path& executable) {
  std::error_code ignored;
  for (fs::path folder = fs::canonical(executable, ignored); folder.has_relative_path();) {
    folder = folder.parent_path();
    for (const char* below : {"", "home", "lib/swipl", "lib/swi-prolog"}) {
      if (is_swi_home(folder / below)) return folder / below;
    }
  }
  return std::nullopt;
}

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

std::optional<fs::path> swi_home() {
  const std::string_view chosen = environment("SWI_HOME_DIR");
  if (!chosen.empty() && is_swi_home(chosen)) return chosen;
  const std::string_view folders = environment("PATH");
  for (std::size_t start = 0; start < folders.size();) {
    const std::size_t end = std::min(folders.find(':', start), folders.size());
    const fs::path executable = fs::path(folders.substr(start, end - start)) / "swipl";
    if (is_file(executable)) return home_of(executable);
    start = end + 1;
  }
  return std::nullopt;
}

std::vector<fs::path> subfolders(const fs::path& folder) {
  std::vector<fs::path> found;
  std::error_code ignored;
  for (const auto& entry : fs::directory_iterator(folder, ignored)) {
    if (entry.is_directory(ignored)) found.push_back(entry.path());
  }
  std::ranges::sort(found);
  return found;
}

}  // namespace

std::vector<std::string> installed_library_paths() {
  const auto home = swi_home();
  if (!home) return {};
  const fs::path library = *home / "library";
  std::vector<std::string> paths{library.string(), (library / "clp").string()};
  // Later releases give each bundled package a folder of its own.
  for (const fs::path& package : subfolders(library / "ext")) paths.push_back(package.string());
  return paths;
}

namespace loading {

std::string path_text(Term segments) {
  std::string text;
  for (const Term segment : operands(segments, atoms::slash)) {
    if (!segment.is_atom() && !segment.is_string()) return {};
    if (!text.empty()) text += '/';
    text += segment.is_atom() ? segment.name().text() : segment.string_value();
  }
  return text;
}

std::optional<std::string> find_in(const std::string& folder, const std::string& name) {
  for (const char* extension : {".pl", ".prolog", ".pro", ""}) {
    const fs::path candidate = fs::path(folder) / (name + extension);
    if (is_file(candidate)) return candidate.string();
  }
  return std::nullopt;
}

std::string folder_of(const std::string& path) { return fs::path(path).parent_path().string(); }

std::string stem_of(const std::string& path) { return fs::path(path).stem().string(); }

std::string absolute_path(const std::string& path) {
  std::error_code ignored;
  const fs::path whole = fs::absolute(path, ignored).lexically_normal();
  return (whole.has_filename() ? whole : whole.parent_path()).string();
}

bool is_folder(const std::string& path) {
  std::error_code ignored;
  return fs::is_directory(path, ignored);
}

const SourceFile* read_source(Sources& sources, const std::string& path, Span place,
                              Diagnostics& diagnostics) {
  std::string bytes;
  if (const std::error_code error = read_bytes(path, bytes)) {
    const std::string reason = error == std::errc::file_too_large
                                   ? fmt::format("it is larger than {} MB", max_file_megabytes)
                                   : error.message();
    diagnostics.error("missing-file", place, fmt::format("cannot read {}: {}", path, reason));
    return nullptr;
  }
  return &sources.add(path == "-" ? "<stdin>" : path, decode_source(std::move(bytes)));
}

std::string Lookup::failure() const {
  if (name.empty()) return "cannot tell which file this names";
  const std::string what = is_library ? fmt::format("library({})", name) : name;
  if (searched.empty()) {
    return fmt::format("cannot find {}: {}", what,
                       is_library ? "no SWI-Prolog library is installed" : "its alias is unknown");
  }
  std::string folders;
  for (const std::string& folder : searched) {
    folders += fmt::format("{}{}", folders.empty() ? "" : ", ", folder.empty() ? "." : folder);
  }
  return fmt::format("cannot find {} (searched {})", what, folders);
}

Lookup find_source(Term specification, const SourceFile& from,
                   std::span<const std::string> library_paths) {
  Lookup lookup{.is_library = specification.is("library", 1),
                .is_path = specification.arity() != 1};
  lookup.name = path_text(lookup.is_path ? specification : specification.arg(0));
  if (lookup.name.empty()) return lookup;

  if (lookup.is_library) lookup.searched.assign(library_paths.begin(), library_paths.end());
  if (lookup.is_path) {
    // Both systems fall back on the working directory.
    lookup.searched.push_back(fs::path(from.name).parent_path().string());
    if (!lookup.searched.front().empty()) lookup.searched.emplace_back();
  }
  for (const std::string& folder : lookup.searched) {
    lookup.path = find_in(folder, lookup.name);
    if (lookup.path) break;
  }
  return lookup;
}

std::string file_identity(const std::string& path) {
  std::error_code error;
  const fs::path identity = fs::canonical(path, error);
  return error ? path : identity.string();
}

}  // namespace loading
}  // namespace burnish
