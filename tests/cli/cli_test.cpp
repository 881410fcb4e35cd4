// Usage, and the commands `print`, `specialize` and `check`.
#include "workspace.hpp"

namespace burnish::cli_test {
namespace {

TEST_CASE_METHOD(Workspace, "Help and version go to standard output") {
  CHECK_THAT(run({"--version"}).out, Catch::Matches("burnish [0-9.]+\n"));
  CHECK_THAT(run({"--help"}).out, Contains("specialize") && Contains("Exit status"));
  const ProcessResult help = run({"specialize", "--help"});
  CHECK(help.status == 0);
  CHECK_THAT(help.out, Contains("--entry") && Contains("determinate|balanced|eager"));
}

TEST_CASE_METHOD(Workspace, "A script is still a script") {
  write("in.pl",
        "#!/usr/bin/env swipl\n:- initialization(main, main).\n"
        "main :- current_prolog_flag(argv, [A]), twice(A).\ntwice(A) :- write(A), write(A).");
  REQUIRE(run({"specialize", "in.pl", "-o", "out.pl"}).status == 0);
  CHECK(read("out.pl").starts_with("#!/usr/bin/env swipl\n"));
  CHECK(run_script("chmod +x out.pl && ./out.pl ab").out == "abab");
}

TEST_CASE_METHOD(Workspace, "--path and --library-path say where files are") {
  write("in.pl", ":- use_module(parts(ops)).\np(a to b).");
  write("ops.pl", ":- module(ops, [op(700, xfx, to)]).");
  CHECK(run({"print", "in.pl"}).status == 1);
  CHECK_THAT(run({"print", "-p", "parts=absent:.", "in.pl"}).out, Contains("p(a to b)"));
  CHECK_THAT(run({"check", "in.pl", "--path", "parts=.", "--query", "p(X)"}).out,
             Contains("same behaviour: 1 answer"));
  write("in.pl", ":- use_module(library(ops)).\n:- use_module(library(lists)).\np(a to b).");
  const ProcessResult result = run({"analyze", "--library-path", ".", "in.pl"});
  CHECK(result.status == 0);
  CHECK_THAT(result.err, Contains("cannot find library(lists) (searched .)"));
  check_failure(run({"purity", "in.pl", "-p", "parts"}), 2, "ALIAS=DIR");
  check_failure(run({"specialize", "in.pl", "--library-path", "absent"}), 2, "absent");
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

TEST_CASE_METHOD(Workspace, "Text of the program does not break out of a comment") {
  const std::string atom = R"('a\n:- halt(3).\r:- halt(4).\x2028\*/')";
  write("in.pl", "p(A, L) :- q(A, L).\nq(_, []).\nq(A, [A|T]) :- q(A, T).\n");
  const std::string entry = "p(" + atom + ",\nL)";
  REQUIRE(run({"specialize", "in.pl", "-e", entry, "-o", "out.pl"}).status == 0);
  CHECK_THAT(read("out.pl"), Contains("stands for") && !Contains("\n:- halt") && !Contains("\r"));
  CHECK(run({"check", "in.pl", "-e", entry, "--query", "L = [_], " + entry}).status == 0);
}

}  // namespace
}  // namespace burnish::cli_test
