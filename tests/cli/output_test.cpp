// Where output goes, and what happens when it cannot be written.
#include "workspace.hpp"

namespace burnish::cli_test {
namespace {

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

TEST_CASE_METHOD(Workspace, "A dependency file or a report takes the place of no other file") {
  check_failure(run({"specialize", "in.pl", "--depfile", "out.d"}), 2, "--depfile");
  for (const char* option : {"--depfile", "--report"}) {
    check_failure(run({"specialize", "in.pl", "-o", "out.pl", option, "in.pl"}), 1, "input file");
    check_failure(run({"specialize", "in.pl", "-o", "out.pl", option, "./out.pl"}), 1,
                  "two outputs");
  }
  CHECK(file_count() == 1);
}

}  // namespace
}  // namespace burnish::cli_test
