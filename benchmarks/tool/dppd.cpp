// usage: dppd FOLDER [NAME...]   Runs the DPPD problems in FOLDER, except for those named.
#include "run.hpp"

int main(int argc, char** argv) {
  std::vector<std::string> arguments{"--no-native", "--only", "dppd", "--dppd"};
  for (int i = 1; i < argc; ++i) {
    arguments.emplace_back(argv[i]);
    if (i == 1) arguments.emplace_back("--skip");
  }
  return burnish::run_bench(arguments);
}
