// The notes of --explain.
#include "workspace.hpp"

namespace burnish::cli_test {
namespace {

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

}  // namespace
}  // namespace burnish::cli_test
