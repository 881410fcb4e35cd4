// A host in C++: a compiler driver that runs Burnish as a pass in front of gplc.
//
//     ./compile squares.pl main squares     # writes squares.residual.pl, and the program squares
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <burnish/burnish.hpp>
#include <fstream>
#include <iostream>

namespace {

bool run(std::vector<std::string> words) {
  std::vector<char*> arguments;
  arguments.reserve(words.size() + 1);
  for (std::string& word : words) arguments.push_back(word.data());
  arguments.push_back(nullptr);
  pid_t child = 0;
  int status = 0;
  return posix_spawnp(&child, arguments[0], nullptr, nullptr, arguments.data(), environ) == 0 &&
         waitpid(child, &status, 0) == child && status == 0;
}

bool compile(const std::string& source, const std::string& entry, const std::string& program) {
  burnish::Context context("gnu");
  context.add_file(source);
  context.add_entry(entry);
  const burnish::Result result = context.specialize();
  for (const burnish_diagnostic* diagnostic : result.diagnostics()) std::cerr << diagnostic->text;
  if (result.has_errors()) return false;

  const std::string residual = program + ".residual.pl";
  if (!(std::ofstream(residual) << result.text() << std::flush))
    throw std::runtime_error("cannot write " + residual);
  return run({"gplc", "--no-top-level", residual, "-o", program});
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 4) {
    std::cerr << "usage: compile FILE ENTRY PROGRAM\n";
    return 2;
  }
  try {
    return compile(argv[1], argv[2], argv[3]) ? 0 : 1;
  } catch (const std::exception& problem) {
    std::cerr << "compile: " << problem.what() << '\n';
    return 1;
  }
}
