// The groundness domains on programs. The numbered examples are those of Howe and King, "Efficient
// groundness analysis in Prolog", 2003.
#include "analysis/domains/groundness.hpp"

#include <catch2/catch.hpp>

#include "analysis/workbench.hpp"

namespace burnish {
namespace {

constexpr const char* lists = R"(
  app([], Ys, Ys).
  app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).
  rev([], []).
  rev([X|Xs], Ys) :- rev(Xs, Zs), app(Zs, [X], Ys).
  rotate(Xs, Ys) :- app(As, Bs, Xs), app(Bs, As, Ys).
)";

std::vector<std::string> letter_names() { return {"A", "B", "C", "D", "E"}; }

std::string success_in(const char* domain, const std::string& program, std::string_view goal,
                       std::string_view letters = "", std::size_t max_variants = 64) {
  Workbench bench(program);
  bench.options = {.domain = domain, .max_variants = max_variants};
  bench.solve(nullptr, bench.entry(goal, letters));
  return bench.analysis->success_text(bench.analysis->entry_node(0), letter_names())
      .value_or("fail");
}

// `prefix` with each number below `count` in turn, joined by commas.
std::string numbered(const std::string& prefix, int count) {
  std::string text;
  for (int i = 0; i < count; ++i) text += (i == 0 ? "" : ",") + prefix + std::to_string(i);
  return text;
}

TEST_CASE("append and reverse have their known dependencies") {
  const char* domain = GENERATE("def", "pos");
  CHECK(success_in(domain, lists, "app(A, B, C)") ==
        "covered(A, [C]), covered(B, [C]), covered(C, [A,B])");
  CHECK(success_in(domain, lists, "app(A, B, C)", "g") ==
        "ground(A), covered(B, [C]), covered(C, [B])");
  CHECK(success_in(domain, lists, "app(A, B, C)", "aag") == "ground(A), ground(B), ground(C)");
  CHECK(success_in(domain, lists, "rev(A, B)") == "covered(A, [B]), covered(B, [A])");
  CHECK(success_in(domain, lists, "rev(A, B)", "ag") == "ground(A), ground(B)");
}

TEST_CASE("epos keeps only ground arguments and equivalences") {
  CHECK(success_in("epos", lists, "app(A, B, C)") == "true");
  CHECK(success_in("epos", lists, "app(A, B, C)", "g") ==
        "ground(A), covered(B, [C]), covered(C, [B])");
  CHECK(success_in("epos", lists, "rev(A, B)", "g") == "ground(A), ground(B)");
}

TEST_CASE("a rotation of a ground list is ground") {
  CHECK(success_in("pos", lists, "rotate(A, B)", "g", 0) == "ground(A), ground(B)");
  CHECK(success_in("def", lists, "rotate(A, B)", "g") == "ground(A), ground(B)");
  CHECK(success_in("epos", lists, "rotate(A, B)", "g", 0) == "ground(A)");
}

TEST_CASE("example 3: joins in def and pos") {
  CHECK(success_in("def", "p(a, _). p(X, X).", "p(A, B)") == "covered(A, [B])");
  CHECK(success_in("def", "p(a, _). p(_, a).", "p(A, B)") == "true");
  CHECK(success_in("pos", "p(a, _). p(_, a).", "p(A, B)") == "(ground(A) ; ground(B))");
  CHECK(success_in("pos", "p(X, _, X). p(_, X, X).", "p(A, B, C)") ==
        "(covered(A, [C]) ; covered(B, [C])), covered(C, [A,B])");
}

TEST_CASE("examples 4 and 5: a join keeps what follows only through other variables") {
  const std::string program =
      "p(X, f(U, _), U, _) :- U = f(X, _). p(X, f(V, _), _, V) :- V = f(X, _).";
  CHECK(success_in("def", program, "p(A, B, C, D)") == "covered(A, [B]), covered(A, [C,D])");
}

TEST_CASE("dependencies of builtins last until a later goal makes use of them") {
  const char* domain = GENERATE("def", "pos");
  CHECK(success_in(domain, "p(T, L) :- T =.. L.", "p(A, B)") == "covered(A, [B]), covered(B, [A])");
  CHECK(success_in(domain, "p(T, X) :- arg(1, T, X).", "p(A, B)") == "covered(B, [A])");
  CHECK(success_in(domain, "p(S) :- sort(L, S), L = [a].", "p(A)") == "ground(A)");
  CHECK(success_in(domain, "p(X) :- X == f(Y, Z), Y is 1, atom(Z).", "p(A)") == "ground(A)");
  CHECK(success_in(domain, "p(X, Y) :- copy_term(X, Y), X = a.", "p(A, B)") == "ground(A)");
  CHECK(success_in(domain, "p(X) :- findall(Y, Y = Z, X), Z = a.", "p(A)") == "true");
}

TEST_CASE("builtins that make their arguments ground") {
  const char* domain = GENERATE("epos", "def", "pos");
  CHECK(success_in(domain, "p(T, N) :- numbervars(T, 0, N).", "p(A, B)") == "ground(A), ground(B)");
  CHECK(success_in(domain, "p(T) :- statistics(runtime, [T|_]).", "p(A)") == "ground(A)");
  CHECK(success_in(domain, "p(C) :- get0(C).", "p(A)") == "ground(A)");
  CHECK(success_in(domain, "p(Y, L) :- setof(X, q(X, Y), L). q(a, _).", "p(A, B)") == "ground(B)");
  CHECK(success_in(domain, "p(Y, L) :- bagof(X, q(X, Y), L). q(X, X).", "p(A, B)") == "true");
}

TEST_CASE("goals that cannot succeed") {
  const char* domain = GENERATE("epos", "def", "pos");
  CHECK(success_in(domain, "p(X) :- f(X, a) = f(_, b).", "p(A)") == "fail");
  CHECK(success_in(domain, "p(X) :- var(X).", "p(A)", "g") == "fail");
  CHECK(success_in(domain, "p(X) :- X = f(X).", "p(A)") == "true");
}

TEST_CASE("a clause with more variables than are tracked keeps their groundness") {
  const char* domain = GENERATE("epos", "def", "pos");
  const std::string program = "p([" + numbered("X", 3000) + "], Y) :- Y = X2999-X0.";
  CHECK(success_in(domain, program, "p(A, B)", "g") == "ground(A), ground(B)");
  CHECK_THAT(success_in(domain, program, "p(A, B)", "ag"), !Catch::Contains("ground(A)"));
}

TEST_CASE("an exponentially long chain is cut short") {
  // A binary counter, in which a ground argument is a 1 and the shared variable is a 0.
  constexpr int bits = 24;
  std::string program = "p(Z";
  for (int i = 1; i < bits; ++i) program += ",Z";
  program += ").\n";
  for (int i = 0; i < bits; ++i) {
    std::string head = numbered("X", i) + (i == 0 ? "c" : ",c");
    std::string body = numbered("X", i) + (i == 0 ? "Z" : ",Z");
    for (int low = i + 1; low < bits; ++low) {
      head += ",Z";
      body += ",c";
    }
    program += "p(" + head + ") :- p(" + body + ").\n";
  }
  Workbench bench(program);
  bench.options = {.domain = GENERATE("def", "pos"), .is_goal_independent = true};
  const std::string unknown(bits, 'a');
  CHECK(bench.solve(nullptr, bench.entry("p(" + numbered("A", bits) + ")")) ==
        "p(" + unknown + ">" + unknown + ")");
  CHECK(bench.analysis->statistics().widenings > 0);
  CHECK(bench.analysis->statistics().clause_scans < 10'000);
}

}  // namespace
}  // namespace burnish
