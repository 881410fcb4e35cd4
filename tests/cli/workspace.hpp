// A folder in which the `burnish` command runs as a user runs it.
#pragma once

#include <catch2/catch.hpp>
#include <filesystem>

#include "cli/process.hpp"
#include "cli/scratch.hpp"

namespace burnish::cli_test {

namespace fs = std::filesystem;
using Catch::Contains;
using Words = std::vector<std::string>;

inline constexpr std::string_view tidy_text = "p(X) :-\n    q(X).\n\nq(1).\n";

class Workspace {
 public:
  Workspace() { write("in.pl", "p(X):-q(X). q(1)."); }

  void write(const std::string& name, std::string_view text) const { folder_.write(name, text); }
  fs::path path(const std::string& name) const { return fs::path(folder_.path()) / name; }
  std::string read(const std::string& name) const { return read_whole_file(path(name)); }
  auto file_count() const { return std::distance(fs::directory_iterator(folder_.path()), {}); }

  ProcessResult run(Words arguments) const {
    arguments.insert(arguments.begin(), BURNISH_COMMAND);
    return run_command(std::move(arguments));
  }
  // In the script, $0 is the command.
  ProcessResult run_script(const std::string& script) const {
    return run_command({"sh", "-c", script, BURNISH_COMMAND});
  }

 private:
  ProcessResult run_command(Words arguments) const {
    auto result = run_process({.arguments = std::move(arguments), .directory = folder_.path()});
    INFO(result.err);
    REQUIRE(result.ending == Ending::exited);
    return result;
  }

  ScratchFolder folder_;
};

inline void check_failure(const ProcessResult& result, int status, const std::string& message) {
  CHECK(result.status == status);
  CHECK(result.out.empty());
  CHECK_THAT(result.err, Contains(message));
}

}  // namespace burnish::cli_test
