// What is left when the command is refused a write, interrupted or killed.
#include <fmt/core.h>
#include <unistd.h>

#include <csignal>
#include <set>

#include "workspace.hpp"

namespace burnish::cli_test {
namespace {

// A project of many modules, whose output folder holds an older result.
class OldOutput : public Workspace {
 protected:
  static constexpr int module_count = 40;

  OldOutput() {
    std::string root = ":- module(m0, [p0/0]).\np0.\n";
    for (int i = 0; i < module_count; ++i) {
      if (i > 0) root += fmt::format(":- use_module(m{}).\n", i);
      write(fmt::format("m{}.pl", i), fmt::format(":- module(m{0}, [p{0}/0]).\np{0}.\n", i));
      write(fmt::format("out/m{}.pl", i), "old.\n");
    }
    write("m0.pl", root);
  }

  // Of each file in the folder, whether it is old, new and whole, or something else.
  std::set<std::string> contents() const {
    std::set<std::string> kinds;
    for (const auto& entry : fs::directory_iterator(path("out"))) {
      const std::string text = read_whole_file(entry.path());
      const bool is_new = text.starts_with("% Specialized") && text.ends_with(".\n");
      const std::string kind = text == "old.\n" ? "old" : is_new ? "new" : "broken";
      kinds.insert(entry.path().extension() == ".tmp" ? "temporary" : kind);
    }
    return kinds;
  }

  // The signal comes once the first file is being written, unless the command is done by then.
  void signal_while_writing(const std::string& signal) const {
    run_script(R"(env --default-signal "$0" specialize m0.pl --out-dir out &
      until set -- out/.burnish-*; [ -e "$1" ] || ! read -r _ _ state _ </proc/$!/stat ||
        [ "$state" = Z ]; do :; done
      kill -s )" +
               signal + " $!; wait");
  }
};

using Kinds = std::set<std::string>;

TEST_CASE_METHOD(OldOutput, "An interruption leaves all of the old files or all of the new") {
  signal_while_writing(GENERATE("INT", "TERM", "HUP"));
  CHECK((contents() == Kinds{"old"} || contents() == Kinds{"new"}));
}

TEST_CASE_METHOD(OldOutput, "A kill leaves each file whole, and does not hinder the next run") {
  signal_while_writing("KILL");
  CHECK_FALSE(contents().contains("broken"));
  CHECK(run({"specialize", "m0.pl", "--out-dir", "out"}).status == 0);
  CHECK_FALSE(contents().contains("old"));
}

TEST_CASE_METHOD(OldOutput, "If one output cannot be written, none is replaced") {
  std::string table = ":- module(m30, [p30/1]).\n";
  for (int i = 0; i < 2000; ++i) table += fmt::format("p30({}).\n", i);
  write("m30.pl", table);
  check_failure(run_script(R"(ulimit -f 8; "$0" specialize m0.pl --out-dir out)"), 1,
                "cannot write out/m30.pl");
  check_failure(run({"specialize", "m0.pl", "--depfile", "out/m1.pl", "-o", "absent/all.pl"}), 1,
                "cannot write absent/all.pl");
  CHECK(contents() == Kinds{"old"});
}

TEST_CASE_METHOD(OldOutput, "An unwritable folder or file is an error, and stays as it is") {
  const std::string command =
      geteuid() == 0 ? R"(setpriv --bounding-set -dac_override "$0" )" : R"("$0" )";
  fs::permissions(path("out"), fs::perms::owner_write, fs::perm_options::remove);
  for (const char* output : {"-o out/m0.pl", "--out-dir out", "--out-dir out/below"})
    check_failure(run_script(command + "specialize m0.pl " + output), 1, "Permission denied");
  fs::permissions(path("out"), fs::perms::owner_write, fs::perm_options::add);
  fs::permissions(path("out/m7.pl"), fs::perms::owner_read);
  check_failure(run_script(command + "specialize m0.pl --out-dir out"), 1,
                "cannot write out/m7.pl");
  CHECK(contents() == Kinds{"old"});
}

TEST_CASE_METHOD(Workspace, "No module's name leads out of the output folder") {
  const std::string name = GENERATE("..", ".", "", "/tmp/x", "../../x", "a/../../x", "-", "a\\nb");
  write("project/root.pl", ":- module(root, [go/0]).\n:- use_module(part).\ngo :- p.\n");
  write("project/part.pl", ":- module('" + name + "', [p/0]).\n:- dynamic p/0.\np.\n");
  REQUIRE(run({"specialize", "project/root.pl", "--out-dir", "deep/out"}).status == 0);
  CHECK(file_count() == 3);
  CHECK(std::distance(fs::directory_iterator(path("deep")), {}) == 1);
  CHECK(std::distance(fs::directory_iterator(path("deep/out")), {}) == 2);
  CHECK_THAT(run({"check", "deep/out/root.pl", "--query", "go"}).out, Contains("1 answer"));
}

TEST_CASE_METHOD(Workspace, "A cycle of includes is an error, under any of the files' names") {
  write("a.pl", "a.\n:- include(b).\n");
  write("b.pl", ":- include(link).\n");
  fs::create_symlink("a.pl", path("link.pl"));
  for (const char* command : {"specialize", "analyze", "purity"})
    check_failure(run({command, "a.pl"}), 1, "b.pl:1:1: error");
}

TEST_CASE_METHOD(Workspace, "Check gives paths and goals to Prolog as they are") {
  const std::string dialect = GENERATE("swi", "gnu");
  const std::string name = "a 'b' \"c\" $(touch made) `touch made`;.pl";
  write(name, "p('$(touch made); `touch made`').\n");
  const ProcessResult result =
      run({"check", name, "--dialect", dialect, "--query", "p('$(touch made); `touch made`')"});
  CHECK_THAT(result.out, Contains("same behaviour: 1 answer"));
  CHECK(file_count() == 2);
}

// The program under `check` starts a process, which holds a lock for as long as it lives.
class Offspring : public Workspace {
 protected:
  Offspring() {
    write("in.pl", "p :- shell('flock lock sh -c \"touch started; sleep 1000\"').\n");
    fs::create_directory(path("tmp"));
  }

  ProcessResult check_until(const std::string& options, const std::string& action) const {
    return run_script(R"(TMPDIR=$PWD/tmp env --default-signal "$0" check in.pl --query p )" +
                      options + " & until [ -e started ]; do sleep 0.01; done; " + action +
                      "; wait $!; status=$?; flock --wait 30 lock echo free; exit $status");
  }
};

TEST_CASE_METHOD(Offspring, "Check stops what it started, however it ends") {
  const std::string dialect = std::string("--dialect ") + GENERATE("swi", "gnu");
  const int signal = GENERATE(SIGINT, SIGTERM, SIGKILL);
  const ProcessResult result = check_until(dialect, fmt::format("kill -{} $!", signal));
  CHECK(result.status == 128 + signal);
  CHECK(result.out == "free\n");
  if (signal != SIGKILL) CHECK(fs::is_empty(path("tmp")));
}

TEST_CASE_METHOD(Offspring, "Check stops what a query leaves running at its time limit") {
  CHECK_THAT(check_until("--time-limit 2", "true").out, Catch::EndsWith("free\n"));
}

}  // namespace
}  // namespace burnish::cli_test
