// Reads case files, DPPD descriptions and the manifest of the classic programs.
#include "problem.hpp"

#include <filesystem>
#include <set>
#include <sstream>
#include <stdexcept>

#include "cli/process.hpp"
#include "cli/scratch.hpp"
#include "harness/case_file.hpp"

namespace burnish {
namespace {

namespace fs = std::filesystem;

void require_folder(const std::string& folder) {
  if (!fs::is_directory(folder)) throw std::runtime_error(folder + " is not a folder");
}

std::set<fs::path> files_in(const std::string& folder, const std::string& extension) {
  require_folder(folder);
  std::set<fs::path> files;
  for (const auto& file : fs::directory_iterator(folder)) {
    if (file.path().extension() == extension) files.insert(file.path());
  }
  if (files.empty()) throw std::runtime_error(folder + " holds no " + extension + " file");
  return files;
}

std::string output_of_script(const std::string& name, const std::vector<std::string>& arguments) {
  Command command{
      {"swipl", "-f", "none", "--on-error=print", benchmarks_path("tool/" + name), "--"}};
  command.arguments.insert(command.arguments.end(), arguments.begin(), arguments.end());
  const ProcessResult result = run_process(command);
  if (!result.succeeded()) throw std::runtime_error(result.err);
  return result.out;
}

Problem read_case(const std::string& path) {
  const CaseFile file = read_case_file(path);
  if (file.bench.goal.empty()) throw std::runtime_error("there is no `bench` line");
  Problem problem{file.request, file.queries, {file.bench}};
  problem.request.dialect = Dialect::swi;
  if (!file.ideal.goal.empty()) problem.ideal = {file.ideal};
  problem.portability =
      file.dialects.back() == Dialect::swi ? Portability::swi_only : Portability::portable;
  return problem;
}

Problem read_description(const fs::path& file) {
  Problem problem;
  std::istringstream lines(output_of_script("dppd.pl", {file}));
  for (std::string kind, text; lines >> kind >> std::ws && std::getline(lines, text);) {
    if (kind == "program") {
      // The path is relative to the folder even if it starts with a slash.
      problem.request.files = {file.parent_path() / fs::path(text).relative_path()};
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

struct ManifestBlock {
  std::string program;
  std::string group = "classic";
  std::vector<std::string> entries;
  Query bench;
};

bool add_manifest_line(const std::string& key, const std::string& value,
                       std::vector<ManifestBlock>& blocks) {
  if (key == "program:") {
    blocks.push_back({value});
    return true;
  }
  if (blocks.empty()) return false;
  if (key == "group:") {
    blocks.back().group = value;
  } else if (key == "entry:") {
    blocks.back().entries.push_back(value);
  } else if (key == "setup:") {
    blocks.back().bench.setup = value;
  } else if (key == "bench:") {
    blocks.back().bench.goal = value;
  } else {
    return false;
  }
  return true;
}

std::vector<ManifestBlock> read_manifest(const std::string& path) {
  std::vector<ManifestBlock> blocks;
  std::istringstream lines(read_whole_file(path));
  int number = 1;
  for (std::string line; std::getline(lines, line); ++number) {
    if (line.empty() || line.starts_with('#')) continue;
    const std::size_t space = line.find(' ');
    if (!add_manifest_line(line.substr(0, space), line.substr(space + 1), blocks)) {
      throw std::runtime_error(path + ":" + std::to_string(number) + ": unexpected line");
    }
  }
  return blocks;
}

Problem read_classic(const ManifestBlock& block, const std::string& file) {
  Query bench = block.bench;
  if (!bench.setup.empty()) bench.setup = output_of_script("fetch_input.pl", {file, bench.setup});
  return {{{file}, block.entries}, {bench}, {bench}};
}

}  // namespace

std::string benchmarks_path(const std::string& name) { return BURNISH_BENCHMARKS "/" + name; }

ListedProblem listed_case_file(const std::string& path) {
  const fs::path file = fs::absolute(path).lexically_normal();
  return {file.parent_path().filename(), file.stem(), [file] { return read_case(file); }};
}

Suite own_suite() {
  Suite suite;
  for (const char* group : {"workloads", "ordinary"}) {
    for (const fs::path& file : files_in(benchmarks_path(group), ".pl")) {
      suite.push_back(listed_case_file(file));
    }
  }
  return suite;
}

Suite dppd_suite(const std::string& folder) {
  Suite suite;
  for (const fs::path& file : files_in(folder, ".bm")) {
    suite.push_back({"dppd", file.stem(), [file] { return read_description(file); }});
  }
  return suite;
}

Suite classic_suite(const std::string& folder) {
  require_folder(folder);
  Suite suite;
  for (const ManifestBlock& block : read_manifest(benchmarks_path("classic.txt"))) {
    const std::string file = fs::absolute(folder) / (block.program + ".pl");
    suite.push_back({block.group, block.program, [=] { return read_classic(block, file); }});
  }
  return suite;
}

}  // namespace burnish
