// The conditions that are inferred for small programs, and the answers about single goals.
#include "backwards/purity.hpp"

#include <catch2/catch.hpp>

#include "program/loader.hpp"
#include "support/terms.hpp"
#include "syntax/writer.hpp"

namespace burnish {
namespace {

constexpr PurityProperty sideff_free = &Properties::sideff_free;
constexpr PurityProperty error_free = &Properties::error_free;
constexpr PurityProperty bind_ins = &Properties::bind_ins;
constexpr PurityProperty termin = &Properties::termin;

class SameFacts final : public VariableFacts {
 public:
  explicit SameFacts(Facts facts) : facts_(facts) {}
  Facts of(VariableId /*variable*/) const override { return facts_; }

 private:
  Facts facts_;
};

class Subject {
 public:
  explicit Subject(const std::string& text, const PurityOptions& options = {}) {
    Diagnostics diagnostics;
    program_ = load_program(store_, sources_, sources_.add("text", text), {}, diagnostics);
    for (const Predicate& own : program_.predicates()) assertions_.forget_builtin(own.key);
    for (const Item& item : program_.items) {
      if (item.kind == Item::Kind::assertion) assertions_.add(item.sentence, diagnostics);
    }
    for (const PredicateKey type : assertions_.declared_types()) {
      for (const Clause& clause : program_.find(type)->clauses) {
        assertions_.add_type_clause(clause.head, clause.body, {}, diagnostics);
      }
    }
    assertions_.finish(diagnostics);
    REQUIRE(diagnostics.all().empty());
    purity_.emplace(store_, program_, assertions_, options);
  }

  // The arguments are called A, B, ...
  std::string when(std::string_view head, PurityProperty property) {
    const Term goal = parse(store_, head);
    return text(purity_->condition(key_of(goal), property, goal.args()));
  }
  std::string modes(std::string_view head) {
    const Term goal = parse(store_, head);
    return text(purity_->safe_modes(key_of(goal), goal.args()));
  }
  bool has(std::string_view goal, PurityProperty property, Facts facts = Facts::none) {
    Properties wanted;
    wanted.*property = true;
    return purity_->of(parse(store_, goal), SameFacts(facts), wanted).*property;
  }
  std::string blamed(std::string_view goal, PurityProperty property) {
    const auto blame = purity_->blame(parse(store_, goal), NoFacts(), property);
    return blame ? std::string(blame->goal.name().text()) : "nothing";
  }

 private:
  std::string text(std::optional<Term> condition) {
    if (!condition) return "never";
    std::vector<Atom> names;
    for (const char* name : {"A", "B", "C", "D"}) names.push_back(store_.atom(name));
    std::string written = term_text(store_, *condition, SyntaxSettings(store_), names);
    std::erase(written, ' ');
    return written;
  }

  Store store_;
  Sources sources_;
  Program program_;
  AssertionTable assertions_{store_};
  std::optional<Purity> purity_;
};

const char* const quicksort = R"(
  qsort([], Ys, Ys).
  qsort([X|Xs], Ys, Zs) :- partition(Xs, X, Us, Vs), qsort(Us, Ys, [X|Ws]), qsort(Vs, Ws, Zs).
  partition([], _, [], []).
  partition([X|Xs], Z, Ys, [X|Zs]) :- X >= Z, partition(Xs, Z, Ys, Zs).
  partition([X|Xs], Z, [X|Ys], Zs) :- X < Z, partition(Xs, Z, Ys, Zs).
)";

TEST_CASE("the modes of quicksort that rule out instantiation errors") {
  Subject subject(quicksort);
  CHECK(subject.modes("partition(_,_,_,_)") == "ground(A),ground(B);ground(B),ground(C),ground(D)");
  CHECK(subject.modes("qsort(_,_,_)") == "ground(A)");
}

TEST_CASE("a comparison is error_free over a list of numbers only") {
  Subject subject(quicksort);
  CHECK(subject.when("qsort(_,_,_)", error_free) == "list(A,number)");
  CHECK(subject.has("qsort([2,1.5,3],_,_)", error_free));
  CHECK(subject.has("qsort([2,1.5,3],_,_)", sideff_free));
  CHECK_FALSE(subject.has("qsort([2,a,3],_,_)", error_free));
  CHECK_FALSE(subject.has("qsort([2,_,3],_,_)", error_free));
  CHECK_FALSE(subject.has("qsort([2|_],_,_)", error_free));
  CHECK_FALSE(subject.has("qsort([2,random(9)],_,_)", sideff_free));
  CHECK(subject.has("qsort([2,X],[],[X,2])", error_free, Facts::integer));
  CHECK_FALSE(subject.has("qsort([2,X],[],[X,2])", error_free, Facts::ground));
}

TEST_CASE("naive reverse meets a need for integers on a list of integers") {
  Subject subject(R"(
    :- trust comp observe(X) : integer(X) + error_free.
    rev([], []).
    rev([X|Xs], Zs) :- rev(Xs, Ys), observe(X), app(Ys, [X], Zs).
    app([], Ys, Ys).
    app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).
  )");
  CHECK(subject.when("rev(_,_)", error_free) == "list(A,integer)");
  CHECK(subject.when("app(_,_,_)", error_free) == "true");
  CHECK(subject.when("app(_,_,_)", termin) == "ground(A);list(A);ground(C);list(C)");
}

TEST_CASE("assertions on an external predicate carry over to its callers") {
  const std::string clauses = R"(
    problem(a, Y) :- ground(Y), long_comp(a, Y).
    problem(b, Y) :- ground(Y), long_comp(b, Y).
  )";
  Subject subject(R"(
    :- trust comp long_comp(_, _) : true + error_free.
    :- trust comp long_comp(_, _) + sideff_free.
    :- trust comp long_comp(_, Y) : ground(Y) + bind_ins.
  )" + clauses);
  CHECK(subject.when("problem(_,_)", error_free) == "true");
  CHECK(subject.when("problem(_,_)", sideff_free) == "true");
  CHECK(subject.when("problem(_,_)", bind_ins) == "ground(B)");
  CHECK(subject.when("problem(_,_)", termin) == "never");
  CHECK(Subject(clauses).when("problem(_,_)", bind_ins) == "never");
}

TEST_CASE("arithmetic") {
  Subject subject(R"(
    ratio(X, Y, Z) :- Z is X / Y.
    sum([], S, S).
    sum([X|Xs], S0, S) :- S1 is S0 + X, sum(Xs, S1, S).
    late(X) :- X > 0, X = 1.
    early(X) :- X = 1, X > 0.
  )");
  CHECK(subject.when("ratio(_,_,_)", error_free) == "never");
  CHECK_FALSE(subject.has("ratio(1,_,_)", error_free, Facts::integer));
  CHECK(subject.when("ratio(_,_,_)", sideff_free) == "number(A),number(B)");
  CHECK(subject.when("sum(_,_,_)", error_free) == "list(A,integer),integer(B)");
  CHECK(subject.when("late(_)", error_free) == "number(A)");
  CHECK(subject.when("early(_)", error_free) == "true");
  CHECK(subject.has("sum([1,2],0,S), S > 0", bind_ins));
  CHECK_FALSE(subject.has("S > 0, sum([1,2],0,S)", bind_ins));
}

TEST_CASE("a user's regular type can be the condition") {
  Subject subject(R"(
    :- regtype tree/1.
    tree(leaf).
    tree(node(L, K, R)) :- tree(L), integer(K), tree(R).
    has(K, node(_, K, _)).
    has(K, node(L, J, _)) :- K < J, has(K, L).
    has(K, node(_, J, R)) :- K > J, has(K, R).
  )");
  CHECK(subject.has("has(1, node(leaf, 2, leaf))", error_free));
  CHECK_FALSE(subject.has("has(1, node(leaf, a, leaf))", error_free));
  CHECK_THAT(subject.when("has(_,_)", error_free), Catch::Contains("number(A),tree(B)"));
}

TEST_CASE("control is sensitive to bindings unless what it tests is ground") {
  Subject subject(R"(
    q(a). q(b).
    head(a, Y) :- !, Y = 1.
    head(_, 2).
    output(a, 1) :- !.
    same(X, X) :- !.
    guard(X, Y) :- q(X), !, q(Y).
    branch(X, Y) :- ( q(Y), q(X), ! ; true ).
    test(X, Y) :- ( X = a -> Y = 1 ; Y = 2 ).
    kind(X, Y) :- ( var(X) -> Y = 1 ; Y = 2 ).
    absent(X) :- \+ q(X).
    local(Y) :- \+ \+ q(_), once(q(Z)), Y = Z.
    aliased(X) :- Z = X, once(q(Z)).
    inner(X, Y) :- call((q(X), !)), call(q, Y).
    copies(X) :- findall(X, q(_), L), L = [_|_].
    every(X) :- forall(q(Y), Y \== X).
  )");
  const auto [head, condition] = GENERATE(table<std::string, std::string>({
      {"head(_,_)", "nonvar(A)"},
      {"output(_,_)", "nonvar(A),ground(B)"},
      {"same(_,_)", "ground(A),ground(B)"},
      {"guard(_,_)", "ground(A)"},
      {"branch(_,_)", "ground(A),ground(B)"},
      {"test(_,_)", "ground(A)"},
      {"kind(_,_)", "nonvar(A)"},
      {"absent(_)", "ground(A)"},
      {"local(_)", "true"},
      {"aliased(_)", "ground(A)"},
      {"inner(_,_)", "ground(A)"},
      {"copies(_)", "ground(A)"},
      {"every(_)", "ground(A)"},
  }));
  INFO(head);
  CHECK(subject.when(head, bind_ins) == condition);
}

TEST_CASE("what cannot be seen is impure") {
  Subject subject(R"(
    :- dynamic d/1.
    :- table t/1.
    :- trust comp believed(X) : ground(X) + sideff_free.
    d(1). t(1). q(1).
    believed(X) :- d(X).
    user(X) :- believed(X).
    run(G) :- G.
    show(X) :- q(X), write(X).
  )");
  for (const char* goal : {"d(1)", "t(1)", "run(true)", "undefined", "_", "show(1)", "user(_)",
                           "q(_), !", "catch(q(_), _, true)", "\\+ show(_)", "call((fail, _))"}) {
    INFO(goal);
    CHECK_FALSE(subject.has(goal, sideff_free));
  }
  CHECK(subject.has("user(1)", sideff_free));
  CHECK_FALSE(subject.has("length([a], _)", error_free, Facts::fresh));
}

TEST_CASE("only structural recursion terminates") {
  Subject subject(R"(
    even(0).
    even(s(X)) :- odd(X).
    odd(X) :- step(X).
    step(s(X)) :- even(X).
    loop(X) :- loop(X).
    swap([_|X], Y) :- swap(Y, [a|X]).
    heads([X|_]) :- heads(X).
    either([_|X], Y) :- either(X, [a|Y]).
    either(X, [_|Y]) :- either([a|X], Y).
  )");
  CHECK(subject.when("even(_)", termin) == "ground(A)");
  CHECK(subject.when("heads(_)", termin) == "ground(A)");
  for (const char* head : {"loop(_)", "swap(_,_)", "either(_,_)"}) {
    CHECK(subject.when(head, termin) == "never");
  }
}

TEST_CASE("the blame goes to a goal that the call can offend") {
  Subject subject("p(X, Y) :- X > 0, q(Y). q(Y) :- Y < 1. r :- p(1, 0), nl.");
  CHECK(subject.blamed("p(1,_)", error_free) == "<");
  CHECK(subject.blamed("p(_,0)", error_free) == ">");
  CHECK(subject.blamed("p(1,0)", error_free) == "nothing");
  CHECK(subject.blamed("r", sideff_free) == "nl");
}

TEST_CASE("over budget a call is impure") {
  CHECK_FALSE(Subject(quicksort, {.max_steps = 100}).has("qsort([2,1],_,_)", error_free));
}

}  // namespace
}  // namespace burnish
