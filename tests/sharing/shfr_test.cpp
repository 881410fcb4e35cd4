// Exact results of the domain. Examples 3 and 8 are those of "Set-Sharing is not always redundant
// for Pair-Sharing".
#include "analysis/domains/shfr.hpp"

#include <catch2/catch.hpp>
#include <numeric>

#include "analysis/workbench.hpp"

namespace burnish {
namespace {

using sharing::VariableSet;

// A value over X, Y, Z and W.
class Bench {
 public:
  explicit Bench(sharing::Budget budget = {}) : domain(budget) {}

  // Groups as in "x xy". Nothing else is known of the variables, and those in no group are ground.
  explicit Bench(std::string_view groups) {
    const VariableSet all(std::vector<VariableId>{0, 1, 2, 3});
    value.unfree = value.nonlinear = all;
    value.sharing.remove(all);
    VariableSet group;
    for (const char letter : std::string(groups) + ' ') {
      if (letter == ' ') {
        value.sharing.add(std::exchange(group, {}));
      } else {
        group.insert(static_cast<VariableId>(std::string_view("xyzw").find(letter)));
      }
    }
    settle(value, {});
  }

  bool unify(const std::string& equation) {
    const Term sides = read(equation);
    return domain.unify(value, sides.arg(0), sides.arg(1));
  }
  bool identical(const std::string& equation) {
    const Term sides = read(equation);
    return domain.relate(value, Relation::identical, sides.arg(0), sides.arg(1));
  }
  bool assume_free(std::initializer_list<VariableId> variables) {
    return std::ranges::all_of(
        variables, [&](VariableId id) { return domain.assume(value, id, Facts::free); });
  }
  std::string text(std::size_t count = 3) const {
    const std::vector<std::string> names{"X", "Y", "Z", "W"};
    return Shfr::describe(value, std::span(names).first(count));
  }

  Store store;
  Shfr domain;
  Shfr::Value value;

 private:
  Term read(const std::string& source) { return parse(store, "t(X,Y,Z,W," + source + ")").arg(4); }
};

std::vector<VariableId> first_variables(std::size_t count, VariableId start = 0) {
  std::vector<VariableId> ids(count);
  std::iota(ids.begin(), ids.end(), start);
  return ids;
}

Term list_of_variables(Store& store, std::size_t count, VariableId start) {
  std::vector<Term> elements;
  for (const VariableId id : first_variables(count, start)) elements.push_back(Term::variable(id));
  return store.list(elements);
}

std::string analysed(const std::string& program, std::string_view goal,
                     std::string_view letters = "") {
  Workbench bench(program);
  bench.options.domain = "shfr";
  return bench.solve(nullptr, bench.entry(goal, letters));
}

}  // namespace

TEST_CASE("Example 3: ==/2 tells a redundant group from its subsets") {
  Bench pairs("x y z xy xz yz");
  REQUIRE(pairs.identical("X == Y"));
  CHECK(pairs.text() == "mshare([[X,Y],[Z]])");

  Bench all("x y z xy xz yz xyz");
  REQUIRE(all.identical("X == Y"));
  CHECK(all.text() == "mshare([[X,Y],[X,Y,Z],[Z]])");
}

TEST_CASE("Example 8: freeness leaves only the redundant group") {
  Bench all("xy xz yz xyz");
  REQUIRE(all.assume_free({0, 1, 2}));
  CHECK(all.text() == "var(X), var(Y), var(Z), mshare([[X,Y,Z]])");
  CHECK_FALSE(Bench("xy xz yz").assume_free({0, 1, 2}));
}

TEST_CASE("binding a free variable keeps the others free") {
  Bench bench;
  REQUIRE(bench.unify("X = f(Y, Z)"));
  CHECK(bench.text() == "nonvar(X), linear(X), var(Y), var(Z), mshare([[X,Y],[X,Z]])");
  CHECK(Shfr::facts(bench.value, 0) == Facts::nonvar);
  REQUIRE(bench.unify("Y = Z"));
  CHECK(bench.text() == "nonvar(X), var(Y), var(Z), mshare([[X,Y,Z]])");
  REQUIRE(bench.unify("Y = a"));
  CHECK(bench.text() == "ground(X), ground(Y), ground(Z)");
}

TEST_CASE("the parts of a term are independent only if it is linear") {
  Bench bench("x");
  bench.domain.forget(bench.value, first_variables(2, 1));
  SECTION("linear") {
    bench.value.nonlinear = {};
    REQUIRE(bench.unify("X = f(Y, Z)"));
    CHECK(bench.text() == "nonvar(X), linear(X), linear(Y), linear(Z), mshare([[X,Y],[X,Z]])");
  }
  SECTION("unknown") {
    REQUIRE(bench.unify("X = f(Y, Z)"));
    CHECK(bench.text() == "nonvar(X), mshare([[X,Y],[X,Y,Z],[X,Z]])");
  }
}

TEST_CASE("cyclic terms") {
  Bench bench;
  REQUIRE(bench.unify("X = f(X, Y)"));
  CHECK(bench.text(2) == "nonvar(X), var(Y), mshare([[X,Y]])");
  REQUIRE(bench.unify("Z = g(Z)"));
  CHECK(Shfr::facts(bench.value, 2) == Facts::ground);
}

TEST_CASE("what cannot hold fails") {
  CHECK_FALSE(Bench().unify("f(X, a) = f(Y, b)"));
  CHECK_FALSE(Bench().identical("X == Y"));
  CHECK_FALSE(Bench().identical("X == f(Y)"));
}

TEST_CASE("values that mean the same are equal") {
  Bench bench;
  REQUIRE(bench.unify("X = Y"));
  bench.domain.forget(bench.value, first_variables(1));
  CHECK(bench.value == Shfr::initial());
}

TEST_CASE("a pool keeps groundness dependencies") {
  constexpr std::size_t count = 40;
  Bench bench;
  bench.domain.instantiate(bench.value, first_variables(1));
  REQUIRE(
      bench.domain.unify(bench.value, Term::variable(0), list_of_variables(bench.store, count, 1)));
  CHECK(bench.domain.widenings() == 1);
  for (VariableId id = 1; id <= count; ++id) {
    CHECK(Shfr::facts(bench.value, 0) == Facts::nonvar);
    REQUIRE(bench.domain.unify(bench.value, Term::variable(id), atoms::nil));
  }
  CHECK(Shfr::facts(bench.value, 0) == Facts::ground);
}

TEST_CASE("hundreds of variables stay apart") {
  Bench bench;
  REQUIRE(
      bench.domain.unify(bench.value, Term::variable(0), list_of_variables(bench.store, 500, 1)));
  REQUIRE(bench.domain.unify(bench.value, Term::variable(300), atoms::nil));
  CHECK(Shfr::facts(bench.value, 299) == Facts::free);
  CHECK(Shfr::facts(bench.value, 300) == Facts::ground);
  CHECK(bench.domain.widenings() == 0);
}

TEST_CASE("huge terms") {
  constexpr VariableId count = 100'000;
  Bench bench;
  SECTION("a long list of variables") {
    const Term list = list_of_variables(bench.store, count, 1);
    REQUIRE(bench.domain.unify(bench.value, Term::variable(0), list));
    CHECK(Shfr::facts(bench.value, count) == Facts::free);
    REQUIRE(bench.domain.unify(bench.value, list, list_of_variables(bench.store, count, 2)));
    REQUIRE(bench.domain.unify(bench.value, Term::variable(1), atoms::nil));
    CHECK(Shfr::facts(bench.value, count) != Facts::free);
  }
  SECTION("a graph with an exponential tree") {
    Term term = Term::variable(1);
    for (int i = 0; i < 300; ++i) term = bench.store.compound("f", {term, term});
    REQUIRE(bench.domain.unify(bench.value, Term::variable(0), term));
    CHECK(bench.text(2) == "nonvar(X), var(Y), mshare([[X,Y]])");
  }
  SECTION("a repeat that only a skipped subterm shows") {
    const Term list = list_of_variables(bench.store, 400, 1);
    const Term shared = bench.store.compound("g", {Term::variable(401)});
    CHECK(occurrences_in(bench.value, bench.store.compound("f", {list, shared})).is_linear);
    CHECK_FALSE(
        occurrences_in(bench.value, bench.store.compound("f", {list, shared, shared})).is_linear);
  }
}

TEST_CASE("programs") {
  const std::string append = "app([], L, L). app([H|T], L, [H|R]) :- app(T, L, R).\n";
  CHECK(analysed(append, "app(A, B, C)", "ggf") == "app(ggf>ggg)");
  // An open tail stays free, and the list is ground once the tail is.
  CHECK(analysed(append + "p(A, L) :- app(A, T, L), q(T). q([]).", "p(A, L)", "gf") ==
        "p(gf>gg) app(gff>gfa) q(f>g)");
  // A variable is bound through its alias, and only then.
  CHECK(analysed("p :- s(X, Y), X = a, q(Y, _). s(X, X). s(_, _). q(_, _).", "p") ==
        "p(>) s(ff>ff) q(af>af)");
  CHECK(analysed("p(X) :- var(X), nonvar(X).", "p(X)") == "p(a>-)");
  CHECK(analysed("p(X, Y) :- X == Y, atom(X).", "p(X, Y)") == "p(aa>gg)");
  CHECK(analysed("p(T, A) :- arg(1, T, A), T = f(a).", "p(T, A)") == "p(aa>gg)");
  CHECK(analysed("p(X) :- Y is X + 1, q(Y, _). q(_, _).", "p(X)") == "p(a>g) q(gf>gf)");
}

// The two sides share through a global variable, although no goal names them both.
TEST_CASE("hidden sharing does not make identical terms ground") {
  CHECK(analysed("p(X) :- b_setval(k, X), b_getval(k, Y), X == Y.", "p(X)") == "p(a>a)");
}

}  // namespace burnish
