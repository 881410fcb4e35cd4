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

TEST_CASE_METHOD(Workspace, "--explain says what is left general, where, and what to do") {
  struct Example {
    std::string program, entry, note, advice;
    Words options;
  };
  const std::string count = "n(N, N).\nn(I, N) :- write(I), J is I + 1, n(J, N).\n";
  const Example example = GENERATE_COPY(values<Example>({
      {"p(X) :- q(X).\n:- dynamic q/1.\nq(1).", "p(X)",
       "in.pl:3:1: note: q/1 is kept as it is because it is dynamic", "`dynamic` declaration"},
      {"p.\n:- set_prolog_flag(occurs_check, true).", "p",
       "in.pl:2:1: note: the program is kept as it is because it sets the flag occurs_check", ""},
      {"p(G) :- q(G).\nq(G) :- call(G, 1).", "p(G)", "in.pl:2:1: note: what call(", "--entry"},
      {"p(G, L) :- q(G, L).\nq(G, L) :- maplist(G, L).", "p(G, L)",
       "in.pl:2:1: note: what maplist(", "--entry"},
      {"p :- q.\nq :- other(1).", "p", "in.pl:2:1: note: other/1 has no clauses and no assertion",
       ":- trust comp other/1 + sideff_free."},
      {"p(K, L) :- q(K, L).\nq(K, L) :- maplist([X]>>(X = K), L).", "p(K, L)",
       "in.pl:2:1: note: a lambda's variables are copied", "declare them free"},
      {"p(T, S) :- rb_map(T, succ, S).", "p(L, S)",
       "in.pl:1:1: note: rb_map(A, succ, B) stays a call", "--library-path"},
      {count, "n(0, N)", "in.pl:1:1: note: n(0, ", "no longer known: 0"},
      {"r([], A, A).\nr([X|Xs], A, R) :- r(Xs, [X|A], R).", "r(L, [], R)", "in.pl:1:1: note: r(",
       "no longer known: []"},
      {"p(X) :- q(X), q(X).\nq(X) :- w(X), w(X), w(X), w(X).\n"
       "w(X) :- write(X), write(X), write(X), write(X).",
       "p(X)", "in.pl:2:1: note: q(", "--unfold eager"},
      {"p(X) :- d(5000, X).\nd(0, a).\nd(N, X) :- N > 0, M is N - 1, d(M, X).",
       "p(X)",
       "the budget of steps is spent",
       "--max-steps",
       {"--max-steps", "10"}},
  }));
  INFO(example.program);
  write("in.pl", example.program);
  Words command{"specialize", "in.pl", "--entry", example.entry};
  command.insert(command.end(), example.options.begin(), example.options.end());
  const std::string residual = run(command).out;
  command.emplace_back("--explain");
  const ProcessResult result = run(command);
  CHECK(result.out == residual);
  CHECK_THAT(result.err, Contains(example.note) && Contains(example.advice));
  CHECK(result.err.find(example.note) == result.err.rfind(example.note));
}

TEST_CASE_METHOD(Workspace, "--explain keeps to the residual program, in source order") {
  write("in.pl", "late(G) :- call(G, 1).\np(X) :- late(q(X)).\nq(X, X).\nunused :- other.");
  CHECK(run({"specialize", "in.pl", "--entry", "p(X)", "--explain"}).err.empty());
  write("in.pl", "q :- first.\np :- second, q, q.");
  const std::string notes = run({"specialize", "in.pl", "--entry", "p", "--explain"}).err;
  REQUIRE_THAT(notes, Contains("second/0"));
  CHECK(notes.find("first/0") < notes.find("second/0"));
}

TEST_CASE_METHOD(Workspace, "--explain sees other modules, and its advice helps") {
  write("in.pl", ":- use_module(part).\np :- q.");
  write("part.pl", ":- module(part, [q/0]).\nq :- other(1), last.");
  Words command{"specialize", "in.pl", "--entry", "p", "--explain"};
  const std::string notes = run(command).err;
  CHECK_THAT(notes, Contains("part.pl:2:1: note: part:other/1 has no clauses") &&
                        Contains("`:- trust comp other/1 + sideff_free.`") &&
                        Contains("`:- trust comp last/0 + sideff_free.`"));
  write("more.pl", ":- trust comp other/1 + sideff_free.\n:- trust comp last/0 + sideff_free.");
  command.insert(command.end(), {"--assertions", "more.pl"});
  CHECK(run(command).err.empty());
}

TEST_CASE_METHOD(Workspace, "A script is still a script") {
  write("in.pl",
        "#!/usr/bin/env swipl\n:- initialization(main, main).\n"
        "main :- current_prolog_flag(argv, [A]), twice(A).\ntwice(A) :- write(A), write(A).");
  REQUIRE(run({"specialize", "in.pl", "-o", "out.pl"}).status == 0);
  CHECK(read("out.pl").starts_with("#!/usr/bin/env swipl\n"));
  CHECK(run_script("chmod +x out.pl && ./out.pl ab").out == "abab");
}

TEST_CASE_METHOD(Workspace, "analyze reports the rules that are written, and no others") {
  write("in.pl", "p(a) => true.\np(b) => true.");
  const std::string report =
      run({"analyze", "in.pl", "--entry", "p(a)", "--domain", "pattern"}).out;
  CHECK_THAT(report, Contains("clause 2 of p/1 is never reached") && !Contains("clause 3"));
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

TEST_CASE_METHOD(Workspace, "A small program fits into little address space") {
  write("loop.pl",
        "p(X) :- count(3000), X = done.\ncount(0) :- !.\ncount(N) :- M is N - 1, count(M).");
  const ProcessResult result =
      run_script(R"sh(ulimit -v 100000; "$0" specialize loop.pl -e 'p(X)')sh");
  CHECK(result.out.ends_with("p(done).\n"));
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

constexpr std::string_view analysed_text =
    "app([], L, L).\n"
    "app([X|A], B, [X|C]) :- app(A, B, C).\n"
    "top(L) :- app([a], [b], L), nonvar(L), !.\n"
    "top(L) :- app(L, _, [a]), var(L), loop.\n"
    "loop :- loop.\n"
    "pick(X) :- ground(X), !.\n"
    "pick(_).\n";

TEST_CASE_METHOD(Workspace, "Analyze reports patterns and dead code as text") {
  write("a.pl", analysed_text);
  const ProcessResult result =
      run({"analyze", "a.pl", "-e", "top(L)", "-e", "pick(a)", "--domain", "epos", "--stats"});
  CHECK(result.status == 0);
  CHECK_THAT(result.out, Contains("top(A)\n  entry    true\n  success  ground(A)\n"));
  CHECK_THAT(result.out, Catch::EndsWith("a.pl:4: var(L) can never succeed in clause 2 of top/1\n"
                                         "a.pl:5: loop/0 is never called\n"
                                         "a.pl:7: clause 2 of pick/1 is never reached\n"));
  CHECK_THAT(result.err, Contains("clause_scans: ") && Contains("widenings: 0\n"));
}

TEST_CASE_METHOD(Workspace, "Analyze writes JSON") {
  write("a.pl", analysed_text);
  const auto json = [&](const std::string& entry) {
    std::string text = run({"analyze", "a.pl", "-e", entry, "--format", "json"}).out;
    std::erase_if(text, [](char c) { return c == ' ' || c == '\n'; });
    return text;
  };
  CHECK_THAT(json("app(X, Y, Z) : (ground(X), ground(Y), var(Z))"),
             Catch::StartsWith(R"({"format":1,)") &&
                 Contains(R"({"module":"user","predicate":"app/3","entry":true,)"
                          R"("call":{"ground":[1,2],"free":[3],"text":")") &&
                 Contains(R"("success":{"ground":[1,2,3],"free":[],"text":")") &&
                 Contains(R"("modules_analyzed":1)"));
  CHECK_THAT(json("loop"), Contains(R"("success":null)"));
}

TEST_CASE_METHOD(Workspace, "A program with its inferred assertions reads back") {
  write("a.pl", std::string(analysed_text) +
                    ":- op(0, xfx, =).\n'odd one'(f(_), [_|_]).\nA + A.\ng --> [].\n");
  const std::string domain = GENERATE("epos", "def", "pos", "shfr", "pattern");
  CHECK(run({"analyze", "a.pl", "--domain", domain, "--format", "prolog", "-o", "b.pl"}).status ==
        0);
  CHECK_THAT(read("b.pl"), Contains(":- true pred loop:true => fail.\n"));
  const ProcessResult again = run({"analyze", "b.pl", "--domain", domain, "--format", "prolog"});
  CHECK(again.err.empty());
  CHECK(again.out == read("b.pl"));
  CHECK(run({"specialize", "b.pl"}).status == 0);
}

TEST_CASE_METHOD(Workspace, "Analyze merges, widens and generalizes when asked") {
  write("a.pl", "p :- q(a, _), q(_, b).\nq(_, _).\n");
  const auto with = [&](Words more) {
    more.insert(more.begin(), {"analyze", "a.pl", "-e", "p", "--domain", "epos", "--stats"});
    return run(std::move(more));
  };
  CHECK_THAT(with({}).err, Contains("patterns: 3\n") && Contains("widenings: 0\n"));
  CHECK_THAT(with({"--merge"}).err, Contains("patterns: 2\n") && Contains("widenings: 1\n"));
  CHECK(with({"--max-variants", "0"}).out == with({"--goal-independent"}).out);
  CHECK(with({"--order", "components"}).out == with({"--order", "oldest"}).out);
}

TEST_CASE_METHOD(Workspace, "Analyze covers directives, hooks and unknown goals") {
  write("a.pl", ":- initialization(start(a)).\nstart(_).\nportray(_).\np(G) :- G.\nq.\n");
  const std::string direct = run({"analyze", "a.pl", "-e", "q"}).out;
  CHECK_THAT(direct, Contains("start(A)\n  call     ground(A)") && Contains("portray(A)\n  call") &&
                         Contains("p/1 is never called"));
  const ProcessResult open = run({"analyze", "a.pl", "-e", "p(G)"});
  CHECK_THAT(open.out, !Contains("never"));
  CHECK_THAT(open.err, Contains("call/1 may reach any"));
  CHECK_THAT(run({"analyze", "a.pl", "-e", "p(G)", "--ignore-unknown-goals"}).out,
             Contains("q/0 is never called"));
}

TEST_CASE_METHOD(Workspace, "A bad domain or precondition lists what is allowed") {
  for (const std::string command : {"analyze", "specialize", "check"}) {
    check_failure(run({command, "in.pl", "--domain", "magic"}), 2, "epos|def|pos");
  }
  check_failure(run({"analyze", "in.pl", "--format", "xml"}), 2, "text|json|prolog");
  check_failure(run({"analyze", "in.pl", "--merge", "--max-variants", "3"}), 2, "excludes");
  check_failure(run({"analyze", "in.pl", "-e", "p(X) : (X > 1)"}), 1, "allowed are true, Type(X)");
  check_failure(run({"analyze", "in.pl", "-e", "p(X) : shiny(X)"}), 1, "ground");
  check_failure(run({"analyze", "in.pl", "-e", "absent"}), 1, "absent/0");
  check_failure(run({"analyze", "in.pl", "-o", "in.pl"}), 1, "in.pl");
}

constexpr std::string_view sizes_text = R"(app([], L, L).
app([H|T], L, [H|R]) :- app(T, L, R).
small(X) :- X < 10.
say(Word) :- write(Word).
greet :- say(hello).
)";

TEST_CASE_METHOD(Workspace, "Purity of a goal is one line, and the blame is a note") {
  write("sizes.pl", sizes_text);
  const auto ask = [&](const std::string& goal) {
    return run({"purity", "sizes.pl", "--goal", goal});
  };
  const std::string all = "sideff_free error_free bind_ins termin\n";
  CHECK(ask("app([a, X], Y, Z)").out == all);
  CHECK(ask("app([a, X], Y, Z)").err.empty());
  CHECK(ask("app(X, Y, Z)").out == "sideff_free error_free bind_ins\n");
  CHECK(ask("small(3), app([], X, Y)").out == all);
  CHECK(ask("small(X) : integer(X)").out == all);
  CHECK(ask("user:small(3)").out == all);
  CHECK_THAT(ask("small(a)").out, !Contains("error_free"));
  const ProcessResult loud = ask("greet");
  CHECK(loud.status == 0);
  CHECK_THAT(loud.out, !Contains("sideff_free"));
  CHECK_THAT(loud.err,
             Contains("sizes.pl:4:1: note: not proved sideff_free") && Contains("write(Word)"));
  CHECK(run({"purity", "sizes.pl", "--goal", "greet", "-q"}).err.empty());
  const ProcessResult unknown = ask("other(1)");
  CHECK(unknown.out == "\n");
  CHECK_THAT(unknown.err, Contains("nothing defines or describes other/1"));
  check_failure(ask("small("), 1, "--goal:1:");
  check_failure(ask(""), 1, "error");
  check_failure(ask("3"), 1, "an atom or a compound");
  check_failure(ask("other:small(3)"), 1, "module other");
  check_failure(run({"purity", "sizes.pl", "-o", "sizes.pl"}), 1, "input file");
  check_failure(run({"purity"}), 2, "FILE");
}

TEST_CASE_METHOD(Workspace, "Inferred purity is read back as assertions") {
  write("sizes.pl", std::string(sizes_text) +
                        ":- op(700, xfx, likes).\nX likes X.\nX + X.\n'a b'.\nX / Y :- X = Y.\n");
  const std::string dialect = GENERATE("swi", "gnu", "iso");
  REQUIRE(run({"purity", "sizes.pl", "--dialect", dialect, "-o", "pure.pl"}).status == 0);
  CHECK_THAT(read("pure.pl"),
             Contains(":- trust comp app(") && Contains("no instantiation error if ground(A)") &&
                 Contains("sizes.pl:4: not proved sideff_free") && Contains("write(Word)"));
  // Without the clauses, the assertions are all that is known.
  for (const std::string goal : {"app([a], Y, Z)", "app(X, Y, Z)", "small(1)", "small(X)", "greet",
                                 "likes(a, X)", "a + X", "'a b'", "a / X"}) {
    INFO(goal);
    const ProcessResult trusted =
        run({"purity", "in.pl", "--dialect", dialect, "--assertions", "pure.pl", "--goal", goal});
    INFO(trusted.err);
    CHECK(trusted.status == 0);
    CHECK(trusted.out == run({"purity", "sizes.pl", "--dialect", dialect, "--goal", goal}).out);
  }
}

}  // namespace
}  // namespace burnish
