#include <catch2/catch.hpp>

#include "term/diagnostic.hpp"
#include "term/facts.hpp"
#include "term/number.hpp"
#include "term/traverse.hpp"
#include "term/unify.hpp"

namespace burnish {
namespace {

Term var(VariableId id) { return Term::variable(id); }

Term doubled(Store& store, Term leaf, int depth) {
  for (int i = 0; i < depth; ++i) leaf = store.compound("f", {leaf, leaf});
  return leaf;
}

TEST_CASE("equal terms are one word") {
  Store store;
  CHECK(store.compound("f", {store.real(1.5), store.string("s")}) ==
        store.compound("f", {store.real(1.5), store.string("s")}));
  CHECK(store.real(0.0) != store.real(-0.0));
  CHECK(store.string("a") != Term(store.atom("a")));
  CHECK(store.atom(",") == atoms::comma);
  CHECK(make_rational(store, mpq_class(4, 2)) == store.integer(2));
  CHECK(store.integer(INT64_MAX) == make_integer(store, mpz_class(INT64_MAX)));
  CHECK(store.integer(-3).small_value() == -3);
}

TEST_CASE("lists are spelled by dialect") {
  Store swi(Dialect::swi);
  Store gnu(Dialect::gnu);
  CHECK(swi.atom("[]") != atoms::nil);
  CHECK(swi.atom("[|]") == atoms::cons);
  CHECK(gnu.atom("[]") == atoms::nil);
  CHECK(gnu.atom(".") == atoms::cons);
  CHECK(gnu.atom("[|]") != atoms::cons);
}

TEST_CASE("unification tells clashes from cycles and leaves nothing behind") {
  Store store;
  Substitution bindings;
  const Term a = store.atom("a");
  const Term b = store.atom("b");
  CHECK(bindings.unify(store.compound("f", {var(0), a}), store.compound("f", {b, b})) ==
        Unified::no);
  CHECK(bindings.unify(var(0), store.compound("f", {var(0)})) == Unified::cyclic);
  CHECK(bindings.bound().empty());
  CHECK(bindings.unify(store.compound("f", {var(0), var(1)}), store.compound("f", {var(1), a})) ==
        Unified::yes);
  CHECK(bindings.resolve(store, var(0)) == a);
}

TEST_CASE("generalization keeps repeated differences together") {
  Store store;
  const Term a = store.atom("a");
  const Term b = store.atom("b");
  const std::vector terms{store.compound("p", {a, a, b, a}),
                          store.compound("p", {b, b, b, var(7)})};
  const Generalization general = generalize(store, terms);
  CHECK(general.term == store.compound("p", {var(0), var(0), b, var(1)}));
  CHECK(general.differences[1] == std::vector{a, var(7)});
}

TEST_CASE("operations follow the graph of a term, not its tree") {
  Store store;
  const Term open = doubled(store, var(3), 200);
  const Term other = doubled(store, var(4), 200);
  const Term closed = doubled(store, store.atom("a"), 200);
  CHECK(open.size() == Term::max_size);
  CHECK(graph_size(open) == 401);
  CHECK(variables_of(open) == std::vector{var(3)});
  CHECK(canonical(store, open).term == canonical(store, other).term);
  CHECK(is_instance(closed, open));
  CHECK(generalize(store, std::vector{open, closed}).term == doubled(store, var(0), 200));
  Substitution bindings;
  REQUIRE(bindings.unify(open, closed) == Unified::yes);
  CHECK(bindings.resolve(store, open) == closed);
}

TEST_CASE("deep terms need no stack") {
  Store store;
  Term deep = var(0);
  for (int i = 0; i < 300000; ++i) deep = store.compound(atoms::plus, {deep, store.integer(1)});
  CHECK(variables_of(shift_variables(store, deep, 5)) == std::vector{var(5)});
}

TEST_CASE("facts follow from shape") {
  Store store;
  const Facts facts = facts_of(store.list(std::vector{var(0)}), NoFacts(), false);
  CHECK(implies(facts, Facts::list | Facts::compound));
  CHECK_FALSE(implies(facts, Facts::ground));
  CHECK(is_contradictory(Facts::integer | Facts::atom));
}

TEST_CASE("a diagnostic points at its character") {
  Sources sources;
  Diagnostics diagnostics;
  diagnostics.error("syntax", {&sources.add("a.pl", "p.\né(x y).\n"), 8}, "operator expected");
  CHECK(format_diagnostic(diagnostics.all().front()) ==
        "a.pl:2:5: error: operator expected\né(x y).\n    ^\n");
}

}  // namespace
}  // namespace burnish
