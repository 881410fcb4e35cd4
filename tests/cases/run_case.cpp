// usage: run_case FILE...   Specializes each case file and compares it with its residual programs.
#include <fmt/core.h>

#include <exception>
#include <span>

#include "harness/judge.hpp"

namespace {

std::string fault_in(const std::string& path) {
  try {
    return burnish::find_fault(burnish::read_case_file(path));
  } catch (const std::exception& problem) {
    return std::string(problem.what()) + "\n";
  }
}

}  // namespace

int main(int argc, char** argv) {
  if (argc < 2) {
    fmt::print(stderr, "usage: run_case FILE...\n");
    return 2;
  }
  int failed = 0;
  for (const char* path : std::span(argv + 1, argv + argc)) {
    const std::string fault = fault_in(path);
    if (fault.empty()) continue;
    fmt::print("FAILED {}\n{}\n", path, fault);
    ++failed;
  }
  fmt::print("{} passed, {} failed\n", argc - 1 - failed, failed);
  return failed == 0 ? 0 : 1;
}
