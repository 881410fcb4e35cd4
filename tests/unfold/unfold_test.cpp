#include <catch2/catch.hpp>
#include <map>
#include <random>

#include "residual/refinement.hpp"
#include "support/terms.hpp"
#include "unfold/ancestors.hpp"
#include "unfold/control.hpp"
#include "unfold/join.hpp"

namespace burnish {
namespace {

TEST_CASE("embedding strikes parts out, and knows when it needed the constants to count as one") {
  Store store;
  Embedding embedding;
  const auto compare = [&](std::string_view earlier, std::string_view later) {
    return embedding.compare(parse(store, earlier), parse(store, later));
  };
  CHECK(compare("rev(L, [], R)", "rev(T, [H], R)") == Embedded::yes);
  CHECK(compare("p(f(a, b))", "p(g(f(h(a), b)))") == Embedded::yes);
  CHECK(compare("p([a, b])", "p([b])") == Embedded::no);
  CHECK(compare("p(a)", "p(b)") == Embedded::no);
  CHECK(compare("p(X)", "p(f(a))") == Embedded::no);
  CHECK(compare("p(0)", "p(X)") == Embedded::yes);
  CHECK(compare("p(0)", "p(1)") == Embedded::but_for_constants);
  CHECK(compare("p(5)", "p(4)") == Embedded::no);
  CHECK(compare("p(500)", "p(499)") == Embedded::but_for_constants);
  embedding.note_made_atom(store.atom("v1"));
  embedding.note_made_atom(store.atom("v2"));
  CHECK(compare("p(v1)", "p(v2)") == Embedded::but_for_constants);
}

TEST_CASE("only covering ancestors can blow the whistle") {
  Store store;
  Embedding embedding;
  AncestorStack stack(store, embedding, 0);
  const Term goal = parse(store, "part([1], 1, A, B)");
  const Path after_a_choice{.clock = 1};
  stack.push({goal});
  REQUIRE(stack.whistle(goal, 0, after_a_choice).has_value());
  stack.truncate(0);
  CHECK_FALSE(stack.whistle(goal, 0, after_a_choice).has_value());
}

TEST_CASE("a counter is a loop once its rounds repeat, and a program counter is not") {
  Store store;
  Embedding embedding;
  AncestorStack stack(store, embedding, 0);
  const bool rounds_repeat = GENERATE(true, false);
  const auto path_at = [&](std::uint32_t i) {
    return Path{.clock = i, .trace = rounds_repeat ? i : i * i};
  };
  for (std::uint32_t i = 0; i < 2; ++i) {
    stack.push({.goal = store.compound("run", {store.integer(i)}), .state = {.path = path_at(i)}});
  }
  const std::optional<Loop> loop = stack.whistle(parse(store, "run(2)"), 0, path_at(2));
  REQUIRE(loop.has_value() == rounds_repeat);
  if (loop) CHECK(loop->general == parse(store, "run(_)"));
}

TEST_CASE("binding a fresh variable is free, and binding a seen one is emitted") {
  Store store;
  State state(store);
  const Term seen = state.new_variable(Atom(), Facts::none);
  const Term fresh = state.new_variable();
  Goal code;
  REQUIRE(state.unify(fresh, store.atom("a"), code));
  CHECK(code.is_true());
  REQUIRE(state.unify(seen, store.compound("f", {fresh}), code));
  CHECK(goal_to_term(store, code) == parse(store, "X = f(a)"));
  CHECK(state.resolve(seen) == parse(store, "f(a)"));
}

TEST_CASE("a join keeps the shape that all exits agree on") {
  Store store;
  State state(store);
  const Term result = state.new_variable();
  const State::Mark start = state.mark();
  std::vector<Goal> branches(2);
  Exits exits;
  for (std::size_t i = 0; i < branches.size(); ++i) {
    REQUIRE(state.unify(result, parse(store, i == 0 ? "[k-1]" : "[k-2]"), branches[i]));
    exits.push_back({&branches[i], state.changes_since(start)});
    state.undo(start);
  }
  join(store, state, exits, start.variables);
  const Term joined = state.resolve(result);
  CHECK(canonical(store, joined).term == parse(store, "[k-_]"));
  const Term carrier = variables_of(joined).front();
  CHECK(implies(state.facts(carrier), Facts::integer));
  CHECK(goal_to_term(store, branches[1]) ==
        store.compound(atoms::equals, {carrier, store.integer(2)}));
}

TEST_CASE("failure removes only what is harmless") {
  Store store;
  const auto simplified = [&](std::string_view text) {
    Goal goal = goal_from_term(store, parse(store, text));
    simplify_control(goal);
    return canonical(store, goal_to_term(store, goal)).term;
  };
  CHECK(simplified("( X = a, fail ; p(Y) )") == parse(store, "p(Y)"));
  CHECK(simplified("write(a), X = a, fail, nl") == parse(store, "write(a), fail"));
  CHECK(simplified("X = a, !, Y = b, fail") == parse(store, "X = a, !, fail"));
  CHECK(simplified("( p -> fail ; q )") == parse(store, "\\+ p, q"));
  CHECK(simplified("( p -> true )") == parse(store, "( p -> true )"));
}

TEST_CASE("classes are refined as they are by splitting them round by round") {
  using Nodes = std::vector<std::uint32_t>;
  for (std::uint32_t seed = 0; seed < 300; ++seed) {
    std::mt19937 random(seed);
    const std::uint32_t count = 3 + seed % 30;
    Nodes classes(count);
    std::vector<Nodes> successors(count);
    for (std::uint32_t node = 0; node < count; ++node) {
      classes[node] = node < 3 ? node : 1 + random() % 8 / 7;
      while (successors[node].size() < classes[node]) successors[node].push_back(random() % count);
    }
    Nodes expected = classes;
    for (std::uint32_t round = 0; round < count; ++round) {
      std::map<Nodes, std::uint32_t> firsts;
      const Nodes before = expected;
      for (std::uint32_t node = 0; node < count; ++node) {
        Nodes signature{before[node]};
        for (const std::uint32_t next : successors[node]) signature.push_back(before[next]);
        expected[node] = firsts.try_emplace(signature, node).first->second;
      }
    }
    REQUIRE(refine_classes(classes, successors) == expected);
  }
}

}  // namespace
}  // namespace burnish
