// The assertion language, and what the table answers.
#include "assertions/table.hpp"

#include <algorithm>
#include <catch2/catch.hpp>

#include "assertions/types.hpp"
#include "support/terms.hpp"
#include "syntax/assertion_syntax.hpp"

namespace burnish {
namespace {

using Catch::Contains;
using Use = ArgumentUse::Kind;

class GivenFacts final : public VariableFacts {
 public:
  explicit GivenFacts(std::vector<Facts> facts) : facts_(std::move(facts)) {}
  Facts of(VariableId id) const override { return id < facts_.size() ? facts_[id] : Facts::none; }

 private:
  std::vector<Facts> facts_;
};

// A table that has read a text of assertions and type clauses.
struct Loaded {
  explicit Loaded(std::string text = "", Dialect dialect = Dialect::swi) : store(dialect) {
    SyntaxSettings syntax(store);
    add_assertion_operators(store, syntax.operators);
    Reader reader(store, sources.add("a.pl", std::move(text)), diagnostics);
    while (const auto sentence = reader.next(syntax)) {
      const Term term = sentence->term;
      const bool is_rule = term.is(atoms::neck, 2);
      if (term.is(atoms::neck, 1)) {
        table.add(*sentence, diagnostics);
      } else {
        table.add_type_clause(is_rule ? term.arg(0) : term, is_rule ? term.arg(1) : atoms::truth,
                              sentence->span, diagnostics);
      }
    }
    table.finish(diagnostics);
  }

  std::string errors() const {
    std::string text;
    for (const Diagnostic& diagnostic : diagnostics.all()) text += format_diagnostic(diagnostic);
    return text;
  }
  Properties properties(std::string_view goal, std::vector<Facts> facts = {}) {
    return table.properties(parse(store, goal), GivenFacts(std::move(facts)));
  }
  // Of the goal's first variable.
  Facts facts_after(std::string_view goal, std::vector<Facts> facts = {}) {
    const auto success = table.success(parse(store, goal), GivenFacts(std::move(facts)));
    for (const auto& [term, known] : success.facts)
      if (term == Term::variable(0)) return known;
    return Facts::none;
  }
  std::optional<Answers> evaluate(std::string_view goal) {
    const NoFacts none;
    return table.evaluate(parse(store, goal), {store, none, 10, 1000, 100});
  }
  std::optional<Entry> entry(std::string_view text) {
    return table.parse_entry(parse_sentence(store, text, SyntaxSettings(store)), diagnostics);
  }
  PredicateKey key(std::string_view name, std::uint32_t arity) { return {store.atom(name), arity}; }

  Store store;
  Sources sources;
  Diagnostics diagnostics;
  AssertionTable table{store};
};

}  // namespace

TEST_CASE("only a condition that is certain gives properties") {
  Loaded loaded(
      ":- trust comp p(X, Y) : (ground(X), (var(Y) ; integer(Y))) + (error_free, termin).\n"
      ":- true comp [p/2, q(_)] + sideff_free.\n"
      ":- check comp p/2 + semidet.\n"
      ":- comp p/2 + not_fails.\n"
      ":- trust comp r(a, X, X) + semidet.\n"
      ":- trust comp s(X, Y) : indep(X, Y) + semidet.\n"
      ":- trust comp s(X, Y) : ground([X, Y]) + termin.\n");
  REQUIRE(loaded.errors() == "");
  CHECK(loaded.properties("p(a, 1)").error_free);
  CHECK(loaded.properties("p(f(X), Y)", {Facts::atom, Facts::free}).termin);
  CHECK_FALSE(loaded.properties("p(a, Y)").error_free);
  CHECK_FALSE(loaded.properties("p(f(X), 1)", {Facts::nonvar}).error_free);
  CHECK(loaded.properties("p(X, Y)").sideff_free);
  CHECK(loaded.properties("q(X)").sideff_free);
  CHECK_FALSE(loaded.properties("p(a, 1)").semidet);
  CHECK_FALSE(loaded.properties("p(a, 1)").not_fails);
  CHECK(loaded.properties("r(a, f(Y), f(Y))").semidet);
  CHECK_FALSE(loaded.properties("r(X, b, b)").semidet);
  CHECK_FALSE(loaded.properties("s(X, Y)", {Facts::free, Facts::free}).semidet);
  CHECK(loaded.properties("s(X, Y)", {Facts::none, Facts::fresh}).semidet);
  CHECK(loaded.properties("s(X, X)", {Facts::ground}).semidet);
  CHECK_FALSE(loaded.properties("s(X, f(X))", {Facts::fresh}).semidet);
  CHECK(loaded.properties("s(a, b)").termin);
  CHECK_FALSE(loaded.properties("s(a, X)").termin);
  CHECK_FALSE(loaded.properties("unknown(a)").termin);
}

TEST_CASE("operator heads need no brackets") {
  Loaded loaded(
      ":- trust comp A =< B : (atom(A), atom(B)) + not_fails.\n"
      ":- trust pred A ^ B : atom(A) => A == B + termin.\n"
      ":- trust success A is B : atom(B) => float(A).\n",
      GENERATE(Dialect::swi, Dialect::gnu, Dialect::iso));
  REQUIRE(loaded.errors() == "");
  CHECK(loaded.properties("a =< b").not_fails);
  CHECK_FALSE(loaded.properties("1 =< b").not_fails);
  CHECK(loaded.properties("a ^ X").termin);
  CHECK(loaded.table.success(parse(loaded.store, "a ^ X"), NoFacts()).identical.size() == 1);
  CHECK(loaded.facts_after("X is pi") == Facts::real);
}

TEST_CASE("the condition `true`") {
  Loaded loaded(
      ":- trust comp p(X) : (true) + error_free.\n"
      ":- trust comp p(X) : (true) + (termin, semidet).\n"
      ":- trust success p(X) : (true) => atom(X).\n"
      ":- trust pred p(X) => (true) + not_fails.\n"
      ":- entry p(X) : (true).\n",
      GENERATE(Dialect::swi, Dialect::gnu, Dialect::iso));
  REQUIRE(loaded.errors() == "");
  const Properties known = loaded.properties("p(X)");
  CHECK((known.error_free && known.semidet && known.not_fails));
  CHECK(loaded.facts_after("p(X)") == Facts::atom);
}

TEST_CASE("regular types") {
  Loaded loaded(
      ":- trust comp p(X) : tree(X) + termin.\n"
      "tree(leaf).\n"
      ":- regtype tree/1.\n"
      "tree(node(L, K, R)) :- tree(L), integer(K), tree(R).\n"
      "tree(node(L, K, _)) :- tree(L), atom(K).\n"
      ":- regtype [list/1].\n"
      "list(nil).\n"
      ":- trust pred q(X) : list(X, list(integer)) => list(X) + termin.\n"
      ":- trust pred r(X) : list(X, ground) + termin.\n"
      ":- trust success p(X) => tree(X).\n");
  REQUIRE(loaded.errors() == "");
  CHECK(loaded.table.declared_types().size() == 2);
  CHECK(loaded.properties("p(node(leaf, K, leaf))", {Facts::integer}).termin);
  CHECK(loaded.properties("p(node(leaf, a, X))").termin);
  CHECK_FALSE(loaded.properties("p(node(leaf, 1, X))").termin);
  CHECK(loaded.facts_after("p(X)") == Facts::nonvar);
  CHECK(loaded.properties("q([[1], []])").termin);
  CHECK_FALSE(loaded.properties("q([[1], [a]])").termin);
  CHECK_FALSE(loaded.properties("q([[1]|T])", {Facts::list | Facts::ground}).termin);
  CHECK(loaded.properties("r([a|T])", {Facts::list | Facts::ground}).termin);
  CHECK_FALSE(loaded.properties("r([a|T])", {Facts::list}).termin);

  SECTION("the user's do not change the built-in assertions") {
    CHECK(loaded.properties("member(X, [a])").termin);
    CHECK_FALSE(loaded.properties("member(X, nil)").termin);
  }
  SECTION("deep and shared terms") {
    Term shared = parse(loaded.store, "leaf");
    for (int i = 0; i < 200'000; ++i)
      shared = loaded.store.compound("node", {shared, loaded.store.integer(1), shared});
    CHECK(loaded.table.properties(loaded.store.compound("p", {shared}), NoFacts()).termin);
  }
}

TEST_CASE("malformed assertions get a place and the alternatives") {
  const auto [text, message] = GENERATE(table<const char*, const char*>({
      {":- trust comp p(X) + quick.", "allowed are eval, sideff_free"},
      {":- trust comp p(X) : ground(X).", "there is no `+`"},
      {":- trust comp p(X) + eval, termin.", "need brackets"},
      {":- trust success p(X) : ground(X).", "there is no `=>`"},
      {":- trust comp p(X) : ground(Y) + eval.", "does not occur in the head"},
      {":- trust comp p(X) : atom(f(X)) + eval.", "must be given a variable"},
      {":- trust comp p(X) : (X > 1) + eval.", "allowed are true, Type(X)"},
      {":- trust comp p(X) : grond(X) + eval.", "`grond` is no known property or type"},
      {":- trust comp 3 + eval.", "expected a goal"},
      {":- trust comp p/a + eval.", "needs an atom and an integer"},
      {":- trust args p(goal).", "is not a use of an argument"},
      {":- trust args p(format).", "needs an argument after it"},
      {":- trust calls(p).", "no kind of assertion"},
      {":- regtype t/2.", "has one argument"},
      {":- regtype t/1.", "has no clauses"},
      {":- regtype integer/1.", "cannot be defined again"},
      {"t(f(X, X)).", "is not regular"},
      {"t(X) :- var(X).", "cannot be part of a type"},
      {"t(X) :- X > 0.", "cannot stand in a regular type's clause"},
      {"t(X) :- u(X). u(X) :- t(X).", "calls itself"},
      {"t(f(X)) :- u(X).", "`u` is no known"},
      {":- entry p(X) : (var(X), ground(X)).", "precondition says of X"},
      {":- entry p(X) : sorted(X).", "`sorted` is no known"},
      {":- entry (p(X), q(X)).", "one goal"},
      {":- entry X.", "must be a goal"},
  }));
  const Loaded loaded(std::string("\n") + text);
  CHECK_THAT(loaded.errors(), Contains("a.pl:2:") && Contains(message));
}

TEST_CASE("entries") {
  Loaded loaded(
      ":- entry p(a, X, Y, Z) : (colour(X), var(Y), indep(Y, Z)).\n"
      ":- regtype colour/1. colour(red). colour(green).\n");
  REQUIRE(loaded.errors() == "");
  const Entry& declared = loaded.table.entries().at(0);
  CHECK(declared.goal == parse(loaded.store, "p(a, X, Y, Z)"));
  CHECK(declared.precondition.size() == 3);
  CHECK(declared.facts == std::vector{Facts::atom, Facts::free, Facts::none});

  CHECK(loaded.entry("p/2")->goal == parse(loaded.store, "p(X, Y)"));
  CHECK(loaded.entry("p//1")->facts.size() == 3);
  CHECK(loaded.entry("main : true")->goal == parse(loaded.store, "main"));
  CHECK(loaded.entry("m:p/1")->module == loaded.store.atom("m"));
  CHECK(loaded.entry("m:p(X) : atom(X)")->facts == std::vector{Facts::atom});
  CHECK(loaded.entry("p(X, Y) : atom(X), list(Y, integer)")->facts ==
        std::vector{Facts::atom, Facts::list | Facts::ground});
  CHECK(loaded.entry("p(X) : (integer(X) ; float(X))")->facts == std::vector{Facts::number});
  CHECK(loaded.errors() == "");
  CHECK_FALSE(loaded.entry("p/1 : ground(X)"));
  CHECK_FALSE(loaded.entry("42"));
}

TEST_CASE("arithmetic is pure only where it cannot throw or vary") {
  Loaded swi;
  const std::vector integers{Facts::fresh, Facts::integer};
  CHECK(swi.properties("X is Y * Y + 1", integers).error_free);
  CHECK(swi.properties("X is Y + 1", integers).not_fails);
  CHECK(swi.facts_after("X is Y + 1", integers) == Facts::integer);
  CHECK(swi.facts_after("X is Y mod Z") == Facts::integer);
  CHECK(swi.facts_after("X is truncate(Y)") == Facts::number);
  CHECK_FALSE(swi.properties("X is 1 / Y", integers).error_free);
  CHECK_FALSE(swi.properties("X is Y * Y", {Facts::fresh, Facts::real}).error_free);
  CHECK_FALSE(swi.properties("X is random(9)").sideff_free);
  CHECK_FALSE(swi.properties("X is Y + 1", {Facts::fresh, Facts::ground}).sideff_free);
  CHECK(swi.properties("X < Y", {Facts::real, Facts::number}).error_free);
  CHECK_FALSE(Loaded("", Dialect::iso).properties("X is Y + 1", integers).error_free);
}

TEST_CASE("success facts of builtins") {
  Loaded swi;
  CHECK(swi.facts_after("X < Y") == Facts::ground);
  CHECK(swi.facts_after("member(X, L)", {Facts::none, Facts::ground}) == Facts::ground);
  CHECK(swi.facts_after("member(X, L)") == Facts::none);
  CHECK(swi.table.success(parse(swi.store, "throw(X)"), NoFacts()).is_impossible);
  CHECK(swi.properties("functor(a, N, A)", {Facts::fresh, Facts::fresh}).not_fails);
  CHECK_FALSE(swi.properties("functor(a, N, N)", {Facts::fresh}).not_fails);
}

TEST_CASE("a program's own definition replaces a builtin's assertions and evaluator") {
  Loaded loaded(":- trust comp append/3 + eval.\n:- trust args [p(?, 2), q/1].");
  REQUIRE(loaded.errors() == "");
  AssertionTable& table = loaded.table;
  CHECK(table.origin(loaded.key("atom", 1)) == Origin::fixed);
  CHECK(table.origin(loaded.key("append", 3)) == Origin::replaceable);
  CHECK(table.origin(loaded.key("q", 1)) == Origin::user);
  CHECK_FALSE(table.origin(loaded.key("r", 1)));
  CHECK(table.argument_uses(loaded.key("p", 2))[1].extra == 2);
  CHECK(table.argument_uses(loaded.key("q", 1)).empty());
  CHECK(table.argument_uses(loaded.key("nb_setarg", 3))[1].kind == Use::mutated);
  CHECK(std::ranges::count(table.hooks(), loaded.key("portray", 1)) == 1);
  CHECK(loaded.evaluate("append([a], [], X)") ==
        Answers{parse(loaded.store, "append([a], [], [a])")});

  table.forget_builtin(loaded.key("append", 3));
  table.forget_builtin(loaded.key("maplist", 2));
  CHECK(table.origin(loaded.key("append", 3)) == Origin::user);
  CHECK_FALSE(loaded.evaluate("append([a], [], X)"));
  CHECK_FALSE(loaded.properties("append([a], [], X)").termin);
  CHECK_FALSE(table.origin(loaded.key("maplist", 2)));
  CHECK(table.argument_uses(loaded.key("maplist", 2)).empty());
}

TEST_CASE("a fixed builtin may still do anything") {
  Loaded gnu("", Dialect::gnu);
  CHECK(gnu.table.is_fixed(gnu.key("listing", 0)));
  CHECK_FALSE(gnu.table.origin(gnu.key("listing", 0)));
}

TEST_CASE("built-in assertions name known types, and admit every evaluator") {
  Loaded loaded("", GENERATE(Dialect::swi, Dialect::gnu, Dialect::iso));
  const AssertionTable& table = loaded.table;
  std::string faults;
  const auto check_type = [&](Type type) {
    if (table.types().find(type) == nullptr) faults.append(type.name.text()).append(" ");
  };
  for (const PredicateKey key : table.predicates()) {
    bool has_eval = false;
    for (const CompAssertion& assertion : table.comp_assertions(key)) {
      for_each_type(assertion.calls.condition, check_type);
      has_eval = has_eval || assertion.properties.eval;
    }
    for (const SuccessAssertion& assertion : table.success_assertions(key)) {
      for_each_type(assertion.calls.condition, check_type);
      for_each_type(assertion.result, check_type);
    }
    if (!has_eval && find_evaluator(key, loaded.store.dialect()) != nullptr)
      faults.append(key.name.text()).append("/" + std::to_string(key.arity) + " ");
  }
  CHECK(faults == "");
}

}  // namespace burnish
