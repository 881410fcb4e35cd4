// The command `bench`, which `dppd` and `workloads` also use. See docs/benchmarks.md.
#pragma once

#include <string>
#include <vector>

namespace burnish {

// Returns the exit status: 1 if a problem fails, and 2 if the command cannot be carried out.
int run_bench(const std::vector<std::string>& arguments);

}  // namespace burnish
