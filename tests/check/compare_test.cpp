// The comparison itself, on pairs of programs whose verdict is known.
#include "cli/check/compare.hpp"

#include <catch2/catch.hpp>

#include "cli/process.hpp"
#include "cli/scratch.hpp"

namespace burnish {
namespace {

struct Pair {
  std::string original;
  std::string residual;
  std::string expected;  // part of the report; empty if there is no difference
  std::vector<Query> queries = {{"p(X)"}};
};

std::vector<Verdict> verdicts_of(const std::vector<Pair>& pairs, const PrologOptions& options) {
  const ScratchFolder scratch;
  std::vector<Comparison> comparisons;
  for (const Pair& pair : pairs) {
    const std::string folder = std::to_string(comparisons.size());
    comparisons.push_back({{{scratch.write(folder + "/a.pl", pair.original + "\n")}, pair.queries},
                           {scratch.write(folder + "/b.pl", pair.residual + "\n")}});
  }
  return compare_all(comparisons, options);
}

void check_pairs(const std::vector<Pair>& pairs, const PrologOptions& options) {
  const std::vector<Verdict> verdicts = verdicts_of(pairs, options);
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    const std::string report = verdicts[i].difference.value_or(Difference{}).report;
    CAPTURE(options.dialect, pairs[i].original, pairs[i].residual);
    if (pairs[i].expected.empty()) {
      CHECK(report == "");
      CHECK(verdicts[i].count(QueryStatus::compared) == pairs[i].queries.size());
    } else {
      CHECK_THAT(report, Catch::Contains(pairs[i].expected));
    }
  }
}

TEST_CASE("differences are found") {
  check_pairs(
      {{"p(1). p(2).", "p(2). p(1).", "residual answers X = 2"},
       {"p(1). p(1).", "p(1).", "after 1 equal answer"},
       {"p(1).", "p(1.0).", "X = 1.0"},
       {"p(1).", "p(2).", "_ = 2", {{"p(_)"}}},
       {"p(f(A, A)).", "p(f(_, _)).", "f(_1,_2)"},
       {"p(_).", "p('_1').", "'_1'"},
       {"p(-1).", "p(-(1)).", "residual answers"},
       {"p(1).", "p(1). p(_) :- fail.", "leaves a choice point"},
       {"p(1) :- write(a). p(2) :- write(b).", "p(1) :- write(ab). p(2).", "writes \"ab\""},
       {"p(_) :- write(a).", "p(_) :- write(user_error, a).", "standard error"},
       {"p(_) :- write(x_1).", "p(_) :- write(x_2).", "x_2"},
       {"p(_) :- throw(a).", "p(_) :- throw(b).", "throws b"},
       {"p(X) :- atom_length(X, _).", "p(_) :- fail.", "throws error(instantiation_error,_1)"},
       {":- initialization(write(a)). p(1).", "p(1).", "while loading"},
       {"p(_).", "p(Lonely).", "only the residual gets"},
       {"p(1).", "p(1). q(.", "only the residual gets"},
       {"p(1).", ":- initialization(fail). p(1).", "only the residual gets"},
       {"p(_) :- halt(3).", "p(_) :- halt(4).", "halts with status 4"},
       {"p(1) :- halt. p(2).", "p(1) :- halt.", "?- p(2)", {{"p(1)"}, {"p(2)"}}},
       {"p(X) :- q(X, f(X)). q(A, A).", "p(X) :- q(X, g(X)). q(A, A).", "g(g(g("},
       {":- dynamic(s/0). p(_) :- s. p(_) :- assertz(s), fail.",
        "p(_) :- fail.",
        "original answers",
        {{"p(X)"}, {"p(X)"}}}},
      {.dialect = GENERATE(Dialect::swi, Dialect::gnu)});
}

TEST_CASE("what the promise leaves open is no difference") {
  const std::string hostile =
      ":- op(0, xfx, =). :- op(700, xfx, ===). :- set_prolog_flag(double_quotes, atom).\n"
      "main. member(no, no). p(a === b) :- open('/dev/null', write, S), set_output(S).";
  check_pairs(
      {{"p(1). p(_) :- fail.", "p(1).", ""},
       {"p(Lonely).", "p(_).", ""},
       {"p(Lonely).", "\n\np(Other).", ""},
       {"p(_) :- throw(error(e, here)).", "p(_) :- throw(error(e, there)).", ""},
       {"p(E) :- catch(_ is _ + 1, E, true).", "p(E) :- catch(atom_length(_, _), E, true).", ""},
       {"p(X) :- q(X, f(X)). q(A, A).", "p(X) :- q(X, f(f(X))). q(A, A).", ""},
       {"p(1) :- repeat.", "p(1). p(X) :- p(X).", ""},
       {"p(_) :- write(f(_)).", "p(_) :- length(L, 9), last(L, V), write(f(V)).", ""},

       {"p(X) :- read(X).", "p(X) :- read(X).", ""},
       {"p(_) :- write(a), halt.", "p(_) :- write(a), halt(0).", "", {{"p(X)."}, {"p(Y)"}}},
       {hostile, hostile, "", {{"p(X === Y)"}}}},
      {.dialect = GENERATE(Dialect::swi, Dialect::gnu)});
}

TEST_CASE("constraints and dicts are compared by meaning") {
  check_pairs({{"p(A-B) :- dif(A, B), dif(A, 1).", "p(A-B) :- dif(1, A), dif(B, A).", ""},
               {"p(A-B) :- dif(A-B, 1-2).", "p(A-B) :- dif(f(B, A), f(2, 1)).", ""},
               {"p(A-B) :- dif(A, B).", "p(_-_).", "dif("},
               {"p(A) :- dif(A, 1).", "p(A) :- dif(A, 2).", "dif([_1],[2])"},
               {"p(t{zzq:1, zzr:2}).", "q(zzr). p(t{zzr:2, zzq:1}).", ""},
               {"p(\"é\"-f()).", "p('é'-f()).", "\"é\""}},
              {});
}

TEST_CASE("optimise_unify can be turned off") {
  const Pair pair{"p(f(a), a).", "p(X, Y) :- X = f(Y), Y = a.", "", {{"p(f(b), b)"}}};
  check_pairs({pair}, {.optimise_unify = false});
  check_pairs({{"p(true).", "p(X) :- current_prolog_flag(optimise_unify, X).", "X = false"}},
              {.optimise_unify = false});
}

TEST_CASE("a limit skips the original's query, and counts against the residual program") {
  const Dialect dialect = GENERATE(Dialect::swi, Dialect::gnu);
  const std::string limited = "p(1) :- repeat, fail. p(2). p(3) :- length(_, 900000000).";
  const std::vector<Verdict> verdicts =
      verdicts_of({{limited, "p(2).", "", {{"p(1)"}, {"p(3)"}, {"p(2)"}}},
                   {"p(1).", limited, "", {{"p(1)"}}},
                   {"p(3).", limited, "", {{"p(3)"}}}},
                  {.dialect = dialect, .time_limit_seconds = 2});
  CHECK_FALSE(verdicts[0].difference);
  CHECK(verdicts[0].count(QueryStatus::skipped) == 2);
  CHECK(verdicts[0].queries[2].answers == 1);
  CHECK(verdicts[1].difference.value_or(Difference{}).kind == "limit");
  CHECK(verdicts[2].difference.value_or(Difference{}).kind == "limit");
}

TEST_CASE("malformed queries are told apart") {
  const Pair pair{"p(1).", "p(1).", "", {{"p(X"}, {"3"}, {"p(X). p(Y)"}, {""}, {"p(X)"}}};
  const Verdict verdict = verdicts_of({pair}, {GENERATE(Dialect::swi, Dialect::gnu)}).front();
  CHECK(verdict.count(QueryStatus::malformed) == 4);
  CHECK(verdict.queries.back().status == QueryStatus::compared);
}

TEST_CASE("queries that throw or have endless answers can be timed") {
  const ScratchFolder scratch;
  const Script script{{scratch.write("a.pl", "p(1).\n")},
                      {{"halt"}, {"p(X)", "X = 1"}, {"repeat"}, {"throw(a)"}}};
  const std::vector<double> seconds = time_script(script, {GENERATE(Dialect::swi, Dialect::gnu)});
  REQUIRE(seconds.size() == 4);
  CHECK(seconds[0] == 0);
  for (std::size_t i = 1; i < seconds.size(); ++i) CHECK(seconds[i] > 0);
}

TEST_CASE("a process gets its input and is held to its limits") {
  const std::string large(1'000'000, 'x');
  CHECK(run_process({{"cat"}, large}).out.size() == large.size());
  CHECK(run_process({{"true"}, large}).succeeded());
  CHECK(run_process({{"echo", "$HOME; *"}}).out == "$HOME; *\n");
  const ProcessResult failed = run_process({{"sh", "-c", "echo no >&2; exit 3"}});
  CHECK(failed.status == 3);
  CHECK(failed.err == "no\n");
  CHECK(run_process({{"sleep", "100"}, "", 0.1}).ending == Ending::timed_out);
  CHECK(run_process({{"sh", "-c", "sleep 100 &"}}).succeeded());
  CHECK(run_process({.arguments = {"yes"}, .max_output = 100}).ending == Ending::too_much_output);
  CHECK(run_process({{"no-such-program"}}).ending == Ending::not_started);
}

}  // namespace
}  // namespace burnish
