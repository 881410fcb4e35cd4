// The commands `analyze` and `purity`.
#include "workspace.hpp"

namespace burnish::cli_test {
namespace {

TEST_CASE_METHOD(Workspace, "analyze reports the rules that are written, and no others") {
  write("in.pl", "p(a) => true.\np(b) => true.");
  const std::string report =
      run({"analyze", "in.pl", "--entry", "p(a)", "--domain", "pattern"}).out;
  CHECK_THAT(report, Contains("clause 2 of p/1 is never reached") && !Contains("clause 3"));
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
}  // namespace burnish::cli_test
