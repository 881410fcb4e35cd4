// Programs and entries that can be unfolded to the end, so that global control costs nothing.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace burnish {

struct Workload {
  std::string name;
  std::string file;
  std::string entry;
};

// `advisor` is among them if there is a DPPD folder. `is_quick` leaves out the larger ones.
std::vector<Workload> unfolding_workloads(const std::string& dppd_folder, bool is_quick);
Workload naive_reverse(std::size_t length);

// From lines `NAME MILLISECONDS`. Throws std::runtime_error if the file cannot be read as such.
std::map<std::string, double> read_times(const std::string& path);

}  // namespace burnish
