// usage: dppd FOLDER [NAME...]   Runs the DPPD problems in FOLDER, except for those named.
#include <fmt/core.h>

#include <filesystem>
#include <set>
#include <sstream>
#include <stdexcept>

#include "cli/process.hpp"
#include "measure.hpp"

namespace burnish {
namespace {

Problem read_description(const std::filesystem::path& file) {
  const ProcessResult parts = run_process({{"swipl", BURNISH_DPPD_READER, "--", file}});
  if (!parts.succeeded()) throw std::runtime_error(parts.err);
  Problem problem;
  std::istringstream lines(parts.out);
  for (std::string kind, text; lines >> kind >> std::ws && std::getline(lines, text);) {
    if (kind == "program") {
      // The path is relative to the folder even if it starts with a slash.
      problem.request.files = {file.parent_path() / std::filesystem::path(text).relative_path()};
    } else if (kind == "entry") {
      problem.request.entries = {text};
    } else {
      problem.checked.push_back({text});
      if (kind == "timed") problem.timed.push_back({text});
    }
  }
  if (problem.timed.empty()) throw std::runtime_error("there is no run-time query");
  return problem;
}

int run(const std::filesystem::path& folder, const std::set<std::string>& skipped) {
  std::set<std::filesystem::path> files;
  for (const auto& file : std::filesystem::directory_iterator(folder)) {
    if (file.path().extension() == ".bm" && !skipped.contains(file.path().stem())) {
      files.insert(file.path());
    }
  }
  ResultTable table;
  for (const auto& file : files) table.measure(file.stem(), [&] { return read_description(file); });
  return table.finish();
}

}  // namespace
}  // namespace burnish

int main(int argc, char** argv) {
  if (argc < 2 || !std::filesystem::is_directory(argv[1])) {
    fmt::print(stderr, "usage: dppd FOLDER [NAME_TO_SKIP...]\n");
    return 2;
  }
  return burnish::run(argv[1], {argv + 2, argv + argc});
}
