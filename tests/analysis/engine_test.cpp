#include <catch2/catch.hpp>

#include "workbench.hpp"

namespace burnish {
namespace {

using FactList = std::vector<std::pair<VariableId, Facts>>;

const std::string append = "app([], L, L). app([X|A], B, [X|C]) :- app(A, B, C).\n";

// Defines n(K) only once n(K - 1) has been defined, as a specializer does.
class CountingSource final : public DefinitionSource {
 public:
  CountingSource(Store& store, std::size_t length) : store_(store), length_(length) {
    known_.insert(name(0));
  }
  bool defines(PredicateKey predicate) const override { return known_.contains(predicate.name); }
  const Definition& define(PredicateKey predicate, std::span<const Facts> /*arguments*/) override {
    Definition& made = definitions.emplace_back(Definition{{Rule{predicate.name}}});
    if (definitions.size() < length_) {
      made.rules[0].body = Goal::call(*known_.insert(name(definitions.size())).first);
    }
    return made;
  }
  std::deque<Definition> definitions;

 private:
  Atom name(std::size_t number) { return store_.atom("n" + std::to_string(number)); }
  Store& store_;
  std::size_t length_;
  std::unordered_set<Atom> known_;
};

class OneDefinition final : public DefinitionSource {
 public:
  bool defines(PredicateKey predicate) const override { return predicate.name.text() == "p"; }
  const Definition& define(PredicateKey /*predicate*/, std::span<const Facts> facts) override {
    asked.push_back(modes({facts.begin(), facts.end()}));
    return definition;
  }
  Definition definition;
  std::vector<std::string> asked;
};

TEST_CASE("a call that cannot succeed ends its path") {
  Workbench bench("p :- q, loop, r. p :- throw(x), r. p :- fail, r. q. r. loop :- loop.");
  CHECK(bench.reachability("p") == "p(>-) q(>) loop(>-)");
  CHECK(bench.point(0)->can_succeed);
  CHECK(bench.describe(*bench.point(1)->callee) == "loop(>-)");
  CHECK_FALSE(bench.point(1)->can_succeed);
  CHECK_FALSE(bench.point(2));
}

TEST_CASE("control constructs reach what they may run") {
  const auto reached = [](const std::string& body) {
    return Workbench("p :- " + body + ". a. b. c. no :- fail.").reachability("p");
  };
  CHECK(reached("(no -> a ; b), c") == "p(>) no(>-) b(>) c(>)");
  CHECK(reached("(a *-> no ; b)") == "p(>) a(>) no(>-) b(>)");
  CHECK(reached("(a -> no), c") == "p(>-) a(>) no(>-)");
  CHECK(reached("\\+ (no, a), !, b") == "p(>) no(>-) b(>)");
  CHECK(reached("(no ; no ; no), a") == "p(>-) no(>-)");
  CHECK(reached("undescribed(a), b") == "p(>) b(>) a(>)");
  CHECK(reached("once(no), a") == "p(>-) no(>-)");
  CHECK(reached("ignore(no), a") == "p(>) no(>-) a(>)");
  CHECK(reached("findall(_, no, _), forall(no, a), b") == "p(>) no(>-) b(>)");
  CHECK(reached("catch(throw(x), _, a), b") == "p(>) a(>) b(>)");
  CHECK(reached("catch(no, _, no), b") == "p(>-) no(>-)");
  CHECK(reached("setof(X, Y^(a, X = Y), _), b") == "p(>) a(>) b(>)");
}

TEST_CASE("the last branch of a choice does not borrow the success of the others") {
  Workbench bench("p :- a ; no. a. no :- fail.");
  bench.reachability("p");
  CHECK(bench.point(0)->can_succeed);
  CHECK_FALSE(bench.point(1)->can_succeed);
}

TEST_CASE("predicates made on demand are followed to any depth") {
  Workbench bench;
  CountingSource source(bench.store, 50'000);
  const auto analysis = make_analysis(bench.store, bench.assertions, source, {});
  analysis->add_entry(bench.entry("n0"));
  analysis->solve();
  CHECK(analysis->reachable_nodes().size() == 50'000);
  CHECK(source.definitions.size() == 50'000);
  CHECK(analysis->success_facts(analysis->entry_node(0)));
}

TEST_CASE("each call pattern has its own node, and they share the compiled rules") {
  Workbench bench(append + "p(X, Y, Z) :- app(X, X, Y), app(Z, _, Y), app(_, X, _).");
  CHECK(bench.groundness("p(X, Y, Z)", "gaa") ==
        "p(gaa>ggg) app(gga>ggg) app(aag>ggg) app(aga>aga)");
  CHECK(bench.point(1)->facts == FactList{{1, Facts::ground}});
  CHECK(bench.analysis->statistics().definitions == 2);
  CHECK(bench.analysis->statistics().cache_hits > 0);
}

TEST_CASE("an entry can be added to a solved table") {
  Workbench bench(append);
  bench.groundness("app(X, Y, Z)", "gga");
  const std::size_t second = bench.analysis->add_entry(bench.entry("app([a], Y, [Z])", "ag"));
  bench.analysis->solve();
  CHECK(bench.describe(bench.analysis->entry_node(second)) == "app(gag>ggg)");
  CHECK(bench.analysis->reachable_nodes().size() == 2);
}

TEST_CASE("a clause resumes at the goal whose answer changed") {
  const auto steps = [](int prefix) {
    std::string text = "p(a, a, a). p(X, Y, _) :- ";
    for (int i = 0; i < prefix; ++i) text += "W = W, ";
    Workbench bench(text + "p(_, X, Y).");
    CHECK(bench.groundness("p(X, Y, Z)") == "p(aaa>aaa)");
    CHECK(bench.analysis->statistics().clause_scans == 5);
    return bench.analysis->statistics().steps;
  };
  CHECK(steps(100) == steps(0) + 100);
}

TEST_CASE("a node that was reached only on the way to the fixpoint is left out") {
  Workbench bench("p :- q(X, Y), r(X, Y). q(a, a). q(X, _) :- p, X = a. r(_, _).");
  CHECK(bench.groundness("p") == "p(>) q(aa>ga) r(ga>ga)");
  CHECK(bench.analysis->statistics().nodes == 4);
}

TEST_CASE("the scans of a clause do not grow with the rest of the program") {
  const auto order =
      GENERATE(EventOrder::calls_first, EventOrder::components, EventOrder::oldest_first);
  for (const std::size_t length : {10U, 1000U}) {
    std::string text;
    for (std::size_t i = 0; i < length; ++i) {
      const std::string name = "p" + std::to_string(i);
      text +=
          name + "(a, a). " + name + "(X, _) :- p" + std::to_string((i + 1) % length) + "(_, X).\n";
    }
    Workbench bench(text);
    bench.options.order = order;
    bench.groundness("p0(X, Y)");
    // One scan for the fact. One for the rule, and one for each of three answers of its callee.
    CHECK(bench.analysis->statistics().clause_scans <= 5 * length);
  }
}

TEST_CASE("variants beyond the bound share a node") {
  Workbench bench("p :- q(a, a, a), q(a, a, _), q(a, _, a). q(_, _, _).");
  bench.options.max_variants = 1;
  CHECK(bench.groundness("p") == "p(>) q(ggg>ggg) q(gaa>gaa)");
  CHECK(bench.analysis->statistics().widenings == 1);
  bench.options.max_variants = 0;
  CHECK(bench.groundness("p") == "p(>) q(gaa>gaa)");

  Workbench entry("p(X, _) :- p(_, X). p(_, a).");
  entry.options.max_variants = 0;
  CHECK(entry.groundness("p(X, Y)", "gg") == "p(aa>aa)");
}

TEST_CASE("goal-independent analysis has one node for each predicate") {
  Workbench bench("p(X) :- q(a, X), q(X, _). q(_, b).");
  bench.options.is_goal_independent = true;
  CHECK(bench.groundness("p(X)", "g") == "p(a>g) q(aa>ag)");
}

TEST_CASE("widening ends infinite chains of calls and of answers") {
  Workbench bench("up(X) :- up(s(X)). nat(0). nat(s(X)) :- nat(X).");
  bench.options.max_variants = 2;
  const Heights infinite{Heights::unbounded - 1};
  CHECK(bench.solve(make_value_table(infinite), bench.entry("up(0)")) == "up(g>-) up(g>-) up(g>-)");
  CHECK(bench.solve(make_value_table(infinite), bench.entry("nat(X)")) == "nat(a>g)");
  CHECK(bench.analysis->statistics().widenings == 1);
}

TEST_CASE("builtins mean what their assertions say") {
  Workbench bench(
      "p(X, Y, Z) :- X is Y + 1, Z == f(X).\n"
      "q(X, Y, Z) :- X \\== Y, undescribed(Z), true.");
  bench.source.follows_unknown_goals = false;
  CHECK(bench.groundness("p(X, Y, Z)") == "p(aaa>ggg)");
  CHECK(bench.freeness("q(X, Y, Z)", "fff") == "q(fff>ffa)");
  CHECK(bench.point(0)->facts == FactList{{0, Facts::free}, {1, Facts::free}});
}

TEST_CASE("all-solutions predicates and exceptions undo bindings") {
  const auto success = [](const std::string& body) {
    return Workbench("p(X, Y) :- " + body + ". g(a). any(_).").groundness("p(X, Y)");
  };
  CHECK(success("findall(X, g(X), Y)") == "p(aa>ag) g(a>g)");
  CHECK(success("findall(X, (g(X) ; any(X)), Y)") == "p(aa>aa) g(a>g) any(a>a)");
  CHECK(success("findall(X, (X = a ; p(X, _)), Y)") == "p(aa>aa)");
  CHECK(success("forall(g(X), any(X)), once(g(Y))") == "p(aa>ag) g(a>g) any(g>g)");
  CHECK(success("catch((g(X), g(Y)), _, (any(X), g(Y)))") == "p(aa>ag) g(a>g) any(a>a)");
  CHECK(success("call(g, X), \\+ \\+ g(Y)") == "p(aa>ga) g(a>g)");
  CHECK(success("G = g(X), catch(G, _, g(X))") == "p(aa>aa) g(a>g) any(a>a)");
}

TEST_CASE("a part of an unknown meta-predicate runs at any later state") {
  Workbench bench("p(X, Y) :- twice(q(X), r), true. q(_). r(_, _). twice(_, _).");
  bench.predicate(parse(bench.store, "twice(_, _)")).meta_declaration =
      parse(bench.store, "twice(0, 2)");
  CHECK(bench.freeness("p(X, Y)", "ff") == "p(ff>af) q(a>a) r(aa>aa) twice(aa>aa)");
  CHECK(bench.describe(*bench.point(0)->callee).starts_with("twice"));
  CHECK(bench.groundness("p(X, Y)", "ga") == "p(ga>ga) q(g>g) r(aa>aa) twice(gg>gg)");
}

TEST_CASE("a dynamic predicate may give any answer") {
  Workbench bench("p(X) :- d(X), e. d(a) :- q. q.");
  bench.predicate(parse(bench.store, "d(_)")).is_dynamic = true;
  bench.predicate(parse(bench.store, "e")).is_dynamic = true;
  CHECK(bench.groundness("p(X)") == "p(a>a) d(a>a) e(>) q(>)");
}

TEST_CASE("nothing is claimed beside destructive assignment") {
  Workbench bench("p(T) :- q(T), r(T). q(T) :- setarg(1, T, _). r(_).");
  CHECK(bench.groundness("p(T)", "g") == "p(a>a) q(a>a) r(a>a)");
  CHECK(bench.analysis->statistics().restarts == 1);
  bench.reachability("p(T)");
  CHECK(bench.analysis->statistics().restarts == 0);
}

TEST_CASE("a test does not prove a variable free beside delayed goals") {
  Workbench bench(
      "p(Y) :- var(Y).\n"
      "q(X, Y) :- p(Y), freeze(X, Y = 1), var(Y), X = 1.");
  CHECK(bench.freeness("p(Y)") == "p(a>f)");
  CHECK(bench.freeness("q(X, Y)") == "q(aa>aa) p(a>a)");
}

TEST_CASE("the calls of closures, grammar bodies and asserted clauses get nodes") {
  const auto table = [](const std::string& body) {
    return Workbench("p(X) :- " + body + ". q(_, _). other.").groundness("p(X)", "g");
  };
  CHECK(table("maplist(q(X), [_])") == "p(g>g) q(ga>ga)");
  CHECK(table("maplist(q, [], _)") == "p(g>g) q(aa>aa)");
  CHECK(table("maplist(user:q(X), [_])") == "p(g>g) q(ga>ga)");
  CHECK(table("once(elsewhere:q(X, _))") == "p(g>g) q(ga>ga)");
  CHECK(table("maplist([Y]>>q(X, Y), [_])") == "p(g>g) q(aa>aa)");
  CHECK(table("maplist([]>>q(a), [_])") == "p(g>g) q(ga>ga)");
  CHECK(table("phrase(([a], q), X, _)") == "p(g>g) q(ga>ga)");
  CHECK(table("assertz((d(Y) :- q(X, Y))), d(_)") == "p(g>g) q(ga>ga)");
  CHECK(table("format('~@', [q(a, b)])") == "p(g>g) q(aa>aa)");
  CHECK(table("format('~w', [X])") == "p(g>g)");
}

TEST_CASE("a goal that is not known may call every predicate") {
  const std::string body =
      GENERATE("X", "call(X, a)", "findall(_, X, _)", "maplist(X, [a])", "assertz(X)",
               "assertz((d :- X))", "phrase(X, [])", "m:X", "setof(_, _^X, _)", "undescribed(X)");
  Workbench bench("p(X) :- " + body + ". q(_). r(X) :- fail, " + body + ".");
  CHECK(bench.groundness("p(X)", "g") == "p(g>g) p(a>a) q(a>a) r(a>-)");
  CHECK(bench.groundness("r(X)", "g") == "r(g>-)");
}

TEST_CASE("a guard that must succeed hides what follows") {
  const auto table = [](const std::string& rules) {
    return Workbench(rules + " a. b.").groundness("p(X, Y)", "ga");
  };
  const std::string only_a = "p(ga>ga) a(>)";
  const std::string both = "p(ga>ga) a(>) b(>)";
  CHECK(table("p(X, _) :- (nonvar(X) -> a ; b).") == only_a);
  CHECK(table("p(X, _) :- (var(X) -> b ; a).") == only_a);
  CHECK(table("p(X, _) :- (ground(X), !, a ; b).") == only_a);
  CHECK(table("p(X, _) :- (\\+ ground(X), b ; a).") == only_a);
  CHECK(table("p(X, _) :- ground(X), nonvar(X), !, a. p(_, _) :- b.") == only_a);
  CHECK(table("p(_, _) :- !, a. p(_, _) :- b.") == only_a);
  CHECK(table("p(X, Y) :- (ground(X), nonvar(Y) -> a ; b).") == both);
  CHECK(table("p(X, _) :- ground(X), a, !. p(_, _) :- b.") == both);
  CHECK(table("p(X, f(_)) :- ground(X), !, a. p(_, _) :- b.") == both);
  CHECK(table("p(_, _) :- once(!), a. p(_, _) :- b.") == both);
  CHECK(table("p(_, _) :- ((! ; true) -> a ; true). p(_, _) :- b.") == both);

  Workbench changing("p :- !, a. p :- b. a. b.");
  changing.predicate(parse(changing.store, "p")).is_dynamic = true;
  CHECK(changing.reachability("p") == "p(>) a(>) b(>)");
}

TEST_CASE("a test that has failed tells the opposite") {
  Workbench bench(
      "p(_, X) :- nonvar(X), !. p(_, Y) :- q(Y). q(_). r(X) :- (nonvar(X) -> true ; q(X)).");
  bench.options.domain = "shfr";
  CHECK(bench.solve(nullptr, bench.entry("p(X, Y)")) == "p(aa>aa) q(f>f)");
  CHECK(bench.solve(nullptr, bench.entry("r(X)")) == "r(a>a) q(f>f)");
}

TEST_CASE("a variable that may have constraints does not stay free") {
  const std::string domain = GENERATE("shfr", "pattern");
  const auto table = [&](const std::string& body, std::string_view letters) {
    Workbench bench("p(X, Y) :- " + body + ". same(Z, Z).");
    bench.options.domain = domain;
    return bench.solve(nullptr, bench.entry("p(X, Y)", letters)).substr(0, 8);
  };
  CHECK(table("'#='(X, Y + 1), var(X), Y = 1", "ff") == "p(ff>ag)");
  CHECK(table("var(X), Y = 1", "aa") == "p(aa>ag)");
  CHECK(table("in(X, r(1, 2)), in(Y, r(2, 3)), var(X), var(Y), X = Y", "ff") == "p(ff>aa)");
  CHECK(table("var(X), var(Y), same(X, Y)", "aa") == "p(aa>aa)");
  CHECK(table("var(X), var(Y), f(X) = f(Y)", "aa") == "p(aa>aa)");
  CHECK(table("var(X), var(Y), same(X, Y)", "ff") == "p(ff>ff)");
  CHECK(table("var(X), var(Y), Z = X, Z = _", "aa") == "p(aa>ff)");
}

TEST_CASE("selections, assignments and plain meta-calls of residual code") {
  Workbench bench;
  const Term terms = parse(bench.store, "t(p(X, Y), Z = a, Y = Z, p(a, Y), findall(W, u(W), X))");
  OneDefinition source;
  const Goal first = Goal::of(
      Goal::Kind::conjunction,
      {{Goal::Kind::assign, terms.arg(1)}, {Goal::Kind::cut}, {Goal::Kind::unify, terms.arg(2)}});
  const Goal choice = Goal::of(Goal::Kind::selection, {first, Goal::call(terms.arg(3))});
  source.definition.rules.push_back(
      {terms.arg(0), Goal::of(Goal::Kind::conjunction, {choice, Goal::call(terms.arg(4))}), 4});
  bench.analysis =
      make_analysis(bench.store, bench.assertions, source, {}, make_value_table(Heights()));
  bench.analysis->add_entry(bench.entry("p(X, Y)"));
  bench.analysis->solve();
  CHECK(bench.describe(bench.analysis->entry_node(0)) == "p(aa>ag)");
  CHECK(source.asked == std::vector<std::string>{"aa", "ga"});
  CHECK_FALSE(bench.point(1)->callee);
}

TEST_CASE("long bodies keep only their live variables") {
  std::string text = "q(a, a). p(X0, X50000) :- true";
  for (int i = 0; i < 50'000; ++i) {
    const std::string call = "q(X" + std::to_string(i) + ", X" + std::to_string(i + 1) + ")";
    text += i % 10 == 0 ? ", (" + call + " ; _ = a)" : ", " + call;
  }
  Workbench bench(text + ".");
  CHECK(bench.freeness("p(X, Y)") == "p(aa>aa) q(af>aa) q(aa>aa)");
  CHECK(bench.largest_value <= 5);
}

TEST_CASE("an unknown domain is refused with the list of domains") {
  Workbench bench("p.");
  bench.options.domain = "none";
  CHECK_THROWS_WITH(bench.reachability("p"), Catch::Contains("allowed: reachability"));
}

TEST_CASE("a large table gives what holds in all of its rows") {
  struct Summing final : DefinitionSource {
    bool defines(PredicateKey key) const override { return key.name.text() == "t"; }
    const Definition& define(PredicateKey /*key*/, std::span<const Facts> /*facts*/) override {
      return table;
    }
    Definition table{.sums_up_tables = true};
  } source;
  std::string rows;
  for (int i = 0; i < 300; ++i)
    rows += "A = " + std::to_string(i) + ", B = 1, C = 2, D = 3, E = 4 ; ";
  Workbench bench("t(A, B, C, D, E) :- " + rows + "A = 0, B = 1.5, C = f(a), D = f(A).");
  const PredicateKey key = bench.program.predicates().front().key;
  source.table.rules = bench.source.define(key, {}).rules;
  const auto analysis = make_analysis(bench.store, bench.assertions, source, {.domain = "pattern"});
  analysis->add_entry(bench.entry("t(A, B, C, D, E)"));
  analysis->solve();
  const std::vector<Facts> facts = analysis->success_facts(analysis->entry_node(0)).value();
  CHECK(implies(facts[0], Facts::integer));
  CHECK((implies(facts[1], Facts::number) && !implies(facts[1], Facts::integer)));
  CHECK((implies(facts[2], Facts::ground) && !implies(facts[2], Facts::atomic)));
  CHECK_FALSE(implies(facts[3], Facts::atomic));
  CHECK(facts[4] == Facts::none);
  CHECK(analysis->statistics().steps < 20);
}

}  // namespace
}  // namespace burnish
