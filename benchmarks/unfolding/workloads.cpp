#include "workloads.hpp"

#include <sstream>
#include <stdexcept>

#include "cli/scratch.hpp"
#include "tool/problem.hpp"

namespace burnish {
namespace {

std::string program_path(const std::string& name) {
  return benchmarks_path("unfolding/programs/" + name + ".pl");
}

// The numbers from 1, or scattered ones with repeats.
Workload on_numbers(const std::string& name, std::size_t length, bool is_scattered = false) {
  std::string list;
  std::size_t scattered = 1;
  for (std::size_t i = 1; i <= length; ++i) {
    scattered = (75 * scattered + 74) % 65'537;
    list += (i == 1 ? "" : ",") + std::to_string(is_scattered ? scattered % 100 : i);
  }
  return {name + "_" + std::to_string(length), program_path(name), name + "([" + list + "], R)"};
}

Workload advisor(const std::string& dppd_folder) {
  for (const ListedProblem& listed : dppd_suite(dppd_folder)) {
    if (listed.name != "advisor") continue;
    const SpecializeRequest request = listed.read().request;
    return {listed.name, request.files.at(0), request.entries.at(0)};
  }
  throw std::runtime_error(dppd_folder + " holds no advisor.bm");
}

}  // namespace

Workload naive_reverse(std::size_t length) { return on_numbers("nrev", length); }

std::vector<Workload> unfolding_workloads(const std::string& dppd_folder, bool is_quick) {
  std::vector<Workload> all;
  if (!dppd_folder.empty()) all.push_back(advisor(dppd_folder));
  if (!is_quick) all.push_back(naive_reverse(80));
  all.push_back(naive_reverse(38));
  if (!is_quick) all.push_back(on_numbers("permute", 7));
  all.push_back(on_numbers("permute", 6));
  all.push_back({"query", program_path("query"), "query(Pair)"});
  all.push_back(on_numbers("qsort", 80, true));
  all.push_back(on_numbers("qsort", 33, true));
  all.push_back(on_numbers("rev", 80));
  if (!is_quick) all.push_back({"zebra", program_path("zebra"), "zebra(Street)"});
  return all;
}

std::map<std::string, double> read_times(const std::string& path) {
  std::map<std::string, double> times;
  std::istringstream lines(read_whole_file(path));
  int number = 1;
  for (std::string line; std::getline(lines, line); ++number) {
    if (line.empty() || line.starts_with('#')) continue;
    std::istringstream words(line);
    std::string name;
    if (words >> name; !(words >> times[name]))
      throw std::runtime_error(path + ":" + std::to_string(number) +
                               ": expected a name and a time");
  }
  return times;
}

}  // namespace burnish
