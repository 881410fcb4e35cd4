// What the pattern domain infers of small programs, and what large terms cost it.
#include "analysis/domains/pattern.hpp"

#include <catch2/catch.hpp>

#include "../analysis/workbench.hpp"

namespace burnish {
namespace {

const std::string append = "app([], L, L). app([X|A], B, [X|C]) :- app(A, B, C).\n";

// A line `name: call => success` for each node. Free arguments of the entry are independent.
std::string patterns(const std::string& program, const std::string& goal,
                     const std::string& letters = "") {
  Workbench bench(program);
  bench.options.domain = "pattern";
  Entry entry = bench.entry(goal, letters);
  for (VariableId i = 0; i < letters.size(); ++i) {
    for (VariableId j = 0; j < letters.size(); ++j) {
      if (i == j || letters[i] != 'f') continue;
      entry.precondition.push_back(
          bench.store.compound("indep", {Term::variable(i), Term::variable(j)}));
    }
  }
  bench.solve(nullptr, entry);
  const std::vector<std::string> names{"A", "B", "C", "D", "E"};
  std::string text;
  for (const NodeId node : bench.analysis->reachable_nodes()) {
    const PredicateKey key = bench.analysis->predicate(node);
    const auto arguments = std::span(names).first(key.arity);
    text += std::string(text.empty() ? "" : "\n") + std::string(key.name.text()) + ": " +
            bench.analysis->call_text(node, arguments) + " => " +
            bench.analysis->success_text(node, arguments).value_or("fail");
  }
  return text;
}

std::string success(const std::string& program, const std::string& goal,
                    const std::string& letters = "") {
  const std::string text = patterns(program, goal, letters);
  const std::size_t start = text.find("=> ") + 3;
  return text.substr(start, text.find('\n') - start);
}

TEST_CASE("append splits a ground term, with one call pattern") {
  CHECK(patterns(append, "app(A, B, C)", "ffg") ==
        "app: var(A), var(B), ground(C), indep(A, B) => list(A, ground), ground(B), ground(C)");
  CHECK(success("app([], L, L).", "app(A, B, C)", "ffg") == "A = [], ground(B), C == B");
}

TEST_CASE("an output argument stays free down the recursion") {
  CHECK(patterns(append, "app(A, B, C)", "aaf") ==
        "app: var(C), indep(A, C), indep(B, C) => list(A)");
}

TEST_CASE("a list of arithmetic results is a list of numbers") {
  const std::string program =
      "up(N, N, []). up(I, N, [J|T]) :- I < N, J is I + 1, up(J, N, T).\n"
      "last([X], X). last([_|T], X) :- last(T, X).\n"
      "p(L, X) :- up(0, 9, L), last(L, X).\n"
      "q(N, L) :- up(N, 9, L).";
  CHECK(success(program, "p(L, X)", "ff") == "A = [P|Q], integer(P), list(Q, integer), integer(B)");
  CHECK(success(program, "q(N, L)", "gf") == "ground(A), list(B, number)");
}

TEST_CASE("clauses that cannot match add nothing") {
  CHECK(success("p(X) :- q(f(_), X). q(f(_), 1). q(g(_), a). q([], b).", "p(X)") == "A = 1");
  CHECK(success("p(X) :- integer(X), X = [_|_].", "p(X)") == "fail");
  CHECK(success("p(X) :- is_list(X), X = [_|a].", "p(X)") == "fail");
  CHECK(success("p :- X == Y, q(X, Y). q(_, _).", "p") == "fail");
}

TEST_CASE("a join keeps common structure and identity") {
  CHECK(success("p(f(a, X), a, X). p(f(b, 1), b, 1).", "p(A, B, C)", "fff") ==
        "A = f(B, C), atom(B)");
}

TEST_CASE("a variable that may be aliased is not free after a binding") {
  const std::string maybe = "maybe(X, X). maybe(_, _).\n";
  CHECK(success(maybe + "p(Y) :- maybe(X, Y).", "p(Y)", "f") == "var(A)");
  CHECK(success(maybe + "p(Y) :- maybe(X, Y), X = a.", "p(Y)", "f") == "true");
  CHECK(success(maybe + "p(Y) :- maybe(X, Y), q(X). q(a).", "p(Y)", "f") == "true");
  CHECK(success(maybe + "p(Y) :- maybe(X, Y), q(X). q(_).", "p(Y)", "f") == "var(A)");
}

TEST_CASE("a cyclic term is no list") {
  CHECK(success("p(X) :- X = [a|X].", "p(X)", "f") == "A = [a|P], compound(P)");
  CHECK(success("p(Y) :- X = f(X, Y), Z = f(Z, 1), X = Z.", "p(Y)", "f") != "var(A)");
}

TEST_CASE("numbers and list lengths do not multiply call patterns") {
  CHECK(patterns("p :- q(1, [1]), q(2, [2, 3]). q(_, _).", "p") ==
        "p: true => true\nq: integer(A), list(B, integer) => integer(A), list(B, integer)");
}

TEST_CASE("large terms give small values") {
  Store store;
  PatternDomain domain(store);
  pattern::Value value;
  const Term numbers = store.list(std::vector(500'000, store.integer(7)));
  REQUIRE(domain.unify(value, Term::variable(0), numbers));
  CHECK(domain.facts(value, 0) == (Facts::list | Facts::ground | Facts::compound));

  Term doubled = Term::variable(2);
  for (int i = 0; i < 200; ++i) doubled = store.compound("f", {doubled, doubled});
  REQUIRE(domain.unify(value, Term::variable(1), doubled));
  CHECK(domain.facts(value, 2) == Facts::free);
  CHECK(value.nodes.size() < 200);

  REQUIRE(domain.unify(value, Term::variable(1), store.compound("f", {numbers, numbers})) == false);
}

TEST_CASE("a term too wide to keep still holds its variables") {
  Store store;
  PatternDomain domain(store);
  std::vector<Term> variables;
  for (VariableId id = 1; id <= 1000; ++id) variables.push_back(Term::variable(id));
  pattern::Value value;
  REQUIRE(domain.unify(value, Term::variable(0), store.compound(store.atom("f"), variables)));
  CHECK(domain.facts(value, 1000) == Facts::free);
  CHECK(domain.widenings() > 0);
  domain.instantiate(value, std::array<VariableId, 1>{0});
  CHECK(domain.facts(value, 1000) == Facts::none);
}

}  // namespace
}  // namespace burnish
