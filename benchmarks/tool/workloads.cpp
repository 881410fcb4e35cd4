// usage: workloads [FILE...]   Runs the case files, or else benchmarks/workloads, in SWI-Prolog.
#include "run.hpp"

int main(int argc, char** argv) {
  std::vector<std::string> arguments(argv + 1, argv + argc);
  if (arguments.empty()) arguments = {"--only", "workloads"};
  arguments.emplace_back("--no-native");
  return burnish::run_bench(arguments);
}
