// The `burnish` command, run as a user runs it.
#include <catch2/catch.hpp>
#include <filesystem>

#include "cli/process.hpp"
#include "cli/scratch.hpp"

namespace burnish {
namespace {

namespace fs = std::filesystem;
using Catch::Contains;
using Words = std::vector<std::string>;

constexpr std::string_view tidy_text = "p(X) :-\n    q(X).\n\nq(1).\n";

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

void check_failure(const ProcessResult& result, int status, const std::string& message) {
  CHECK(result.status == status);
  CHECK(result.out.empty());
  CHECK_THAT(result.err, Contains(message));
}

TEST_CASE_METHOD(Workspace, "Help and version go to standard output") {
  CHECK_THAT(run({"--version"}).out, Catch::Matches("burnish [0-9.]+\n"));
  CHECK_THAT(run({"--help"}).out, Contains("specialize") && Contains("Exit status"));
  const ProcessResult help = run({"specialize", "--help"});
  CHECK(help.status == 0);
  CHECK_THAT(help.out, Contains("--entry") && Contains("determinate|balanced|eager"));
}

TEST_CASE_METHOD(Workspace, "Bad usage has status 2") {
  check_failure(run({}), 2, "no command");
  check_failure(run({"polish", "in.pl"}), 2, "'polish' is not a command");
  check_failure(run({"print"}), 2, "FILE");
  check_failure(run({"print", "in.pl", "more.pl"}), 2, "more.pl");
  check_failure(run({"print", "in.pl", "--dialect", "yap"}), 2, "swi|gnu|iso");
  check_failure(run({"print", "in.pl", "-o", ""}), 2, "--output");
  check_failure(run({"specialize", "in.pl", "--fast"}), 2, "--fast");
  check_failure(run({"specialize", "in.pl", "--entry"}), 2, "--entry");
  check_failure(run({"specialize", "in.pl", "--max-steps", "-1"}), 2, "whole number");
  check_failure(run({"specialize", "in.pl", "-o", "a.pl", "--out-dir", "b"}), 2, "excludes");
  check_failure(run({"check", "in.pl"}), 2, "--query");
  check_failure(run({"check", "in.pl", "--query", "p(_)", "--time-limit", "nan"}), 2, "a number");
}

TEST_CASE_METHOD(Workspace, "Print lays out a program, and then changes nothing") {
  const ProcessResult result = run({"print", "in.pl"});
  CHECK(result.status == 0);
  CHECK(result.err.empty());
  CHECK(result.out == tidy_text);
  write("tidy.pl", result.out);
  CHECK(run({"print", "tidy.pl"}).out == tidy_text);
}

TEST_CASE_METHOD(Workspace, "Print follows the dialect, operators and included files") {
  write("part.pl", ":- op(700, xfx, likes).");
  write("main.pl", ":- include('part.pl').\np(likes(a,\"b\")).");
  CHECK(run({"print", "main.pl"}).out == ":- include('part.pl').\n\np(a likes \"b\").\n");
  CHECK_THAT(run({"print", "--dialect", "gnu", "main.pl"}).out, Contains("p(a likes [98])."));
  check_failure(run({"print", "main.pl", "-o", "part.pl"}), 1, "input file");
}

TEST_CASE_METHOD(Workspace, "Bad input is reported in full, and nothing is written") {
  write("bad.pl", "a(.\nfine.\nb :- c d.\n");
  write("old.pl", "old.\n");
  const ProcessResult result = run({"print", "bad.pl", "-o", "old.pl"});
  check_failure(result, 1, "bad.pl:1:3: error: ");
  CHECK_THAT(result.err,
             Contains("bad.pl:3:8: error: ") && Contains("b :- c d.\n") && Contains("^"));
  check_failure(run({"print", "absent.pl", "-o", "new.pl"}), 1, "absent.pl");
  CHECK(read("old.pl") == "old.\n");
  CHECK(file_count() == 3);
}

TEST_CASE_METHOD(Workspace, "An output file keeps its mode and its links") {
  constexpr auto mode = fs::perms::owner_all | fs::perms::group_read;
  write("out.pl", "old.\n");
  fs::permissions(path("out.pl"), mode);
  fs::create_symlink("out.pl", path("link.pl"));
  CHECK(run({"print", "in.pl", "-o", "link.pl"}).status == 0);
  CHECK(read("out.pl") == tidy_text);
  CHECK(fs::status(path("out.pl")).permissions() == mode);
  CHECK(fs::is_symlink(path("link.pl")));
  CHECK(file_count() == 3);
}

TEST_CASE_METHOD(Workspace, "An input is not overwritten under any name") {
  const std::string before = read("in.pl");
  fs::create_symlink("in.pl", path("soft.pl"));
  fs::create_hard_link(path("in.pl"), path("hard.pl"));
  for (const char* name : {"in.pl", "./in.pl", "soft.pl", "hard.pl"}) {
    check_failure(run({"print", "in.pl", "-o", name}), 1, "input file");
  }
  CHECK(read("in.pl") == before);
}

TEST_CASE_METHOD(Workspace, "Open streams are written in place") {
  CHECK(run({"print", "in.pl", "-o", "/dev/stdout"}).out == tidy_text);
  write("log", "before\n");
  CHECK(run_script(R"("$0" print in.pl -o /dev/fd/3 3>>log)").status == 0);
  CHECK(read("log") == "before\n" + std::string(tidy_text));
}

TEST_CASE_METHOD(Workspace, "A failed write is an error, and leaves the old file") {
  check_failure(run_script(R"("$0" print in.pl >/dev/full)"), 1, "cannot write to standard output");
  check_failure(run({"print", "in.pl", "-o", "absent/out.pl"}), 1, "cannot write absent/out.pl");
  check_failure(run({"print", "in.pl", "-o", "."}), 1, "cannot write .");
  write("old.pl", "old.\n");
  check_failure(run_script(R"(ulimit -f 0; "$0" print in.pl -o old.pl)"), 1, "cannot write old.pl");
  CHECK(read("old.pl") == "old.\n");
  CHECK(file_count() == 2);
}

constexpr std::string_view power_text = R"(:- module('../power', [power/3]).
power(_, 0, 1).
power(X, N, Y) :- N > 0, M is N - 1, power(X, M, Z), Y is X * Z.
)";

TEST_CASE_METHOD(Workspace, "Specialize writes the same program wherever it is sent") {
  const ProcessResult printed = run({"specialize", "--entry", "p(X)", "in.pl", "--stats"});
  CHECK(printed.status == 0);
  CHECK_THAT(printed.out, Contains("p(1)."));
  CHECK_THAT(printed.err, Contains(": "));
  const ProcessResult written = run({"specialize", "in.pl", "-e", "p(X)", "-q", "-o", "out.pl"});
  CHECK(written.out + written.err == std::string());
  CHECK(read("out.pl") == printed.out);
  CHECK(run({"specialize", "in.pl", "-e", "p(X)", "--out-dir", "new/folder"}).status == 0);
  CHECK(read("new/folder/in.pl") == printed.out);
  check_failure(run({"specialize", "in.pl", "--out-dir", "."}), 1, "input file");
}

TEST_CASE_METHOD(Workspace, "Nothing is written outside the output folder") {
  write("power.pl", power_text);
  write("other.pl", "other.\n");
  fs::create_directory(path("out"));
  fs::create_symlink("../other.pl", path("out/.._power.pl"));
  CHECK(run({"specialize", "power.pl", "--out-dir", "out"}).status == 0);
  CHECK_THAT(read("out/.._power.pl"), Contains(":- module("));
  CHECK(read("power.pl") == power_text);
  CHECK(read("other.pl") == "other.\n");
}

TEST_CASE_METHOD(Workspace, "A bad entry or assertion file gives no output") {
  check_failure(run({"specialize", "in.pl", "-e", "p(X", "-o", "out.pl"}), 1, "error: ");
  check_failure(run({"specialize", "in.pl", "-e", "absent(X)", "-o", "out.pl"}), 1, "absent/1");
  check_failure(run({"specialize", "in.pl", "--assertions", "no.pl", "-o", "out.pl"}), 1, "no.pl");
  CHECK(file_count() == 1);
}

TEST_CASE_METHOD(Workspace, "Check compares the two programs") {
  const ProcessResult result = run({"check", "in.pl", "-e", "p(X)", "--query", "p(X)", "--query",
                                    "p(2)", "--max-answers", "5", "--time-limit", "30"});
  CHECK(result.status == 0);
  CHECK_THAT(result.out, Contains("2 compared"));
}

}  // namespace
}  // namespace burnish
