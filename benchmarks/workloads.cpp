// usage: workloads FILE...   Times each file's `bench` goal before and after, and its `ideal` goal.
#include <filesystem>
#include <span>

#include "harness/case_file.hpp"
#include "measure.hpp"

int main(int argc, char** argv) {
  burnish::ResultTable table;
  for (const char* path : std::span(argv + 1, argv + argc)) {
    table.measure(std::filesystem::path(path).stem(), [path] {
      const burnish::CaseFile file = burnish::read_case_file(path);
      burnish::Problem problem{file.request, file.queries, {file.bench}};
      if (!file.ideal.goal.empty()) problem.ideal = {file.ideal};
      return problem;
    });
  }
  return table.finish();
}
