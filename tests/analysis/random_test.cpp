// Compares the engine, under each order of events, with plain iteration over the goal trees.
#include <catch2/catch.hpp>
#include <random>

#include "analysis/components.hpp"
#include "program_maker.hpp"
#include "workbench.hpp"

namespace burnish {
namespace {

// Groundness as a set of bits, with no slots, liveness, caches or dependencies.
class PlainIteration {
 public:
  using State = std::optional<unsigned>;
  using Call = std::pair<std::string, unsigned>;

  explicit PlainIteration(Workbench& bench) : bench_(bench) {}

  void solve(const Call& entry) {
    do {
      has_changed_ = false;
      reached.clear();
      before.clear();
      visit(entry);
    } while (has_changed_);
  }

  std::map<Call, State> successes;
  std::set<Call> reached;
  std::map<std::pair<Call, const Goal*>, unsigned> before;

 private:
  static unsigned bits(Term term) {
    unsigned set = 0;
    for_each_variable(term, [&](VariableId id) { set |= 1U << id; });
    return set;
  }
  static bool is_ground(Term term, unsigned state) { return (bits(term) & ~state) == 0; }
  static State join(State left, State right) {
    return left && right ? State(*left & *right) : left ? left : right;
  }
  static unsigned pattern(Term goal, unsigned state) {
    unsigned set = 0;
    for (unsigned i = 0; i < goal.arity(); ++i) set |= is_ground(goal.arg(i), state) ? 1U << i : 0;
    return set;
  }
  static unsigned grounded(Term goal, unsigned arguments) {
    unsigned set = 0;
    for (unsigned i = 0; i < goal.arity(); ++i) {
      if ((arguments >> i & 1U) != 0) set |= bits(goal.arg(i));
    }
    return set;
  }

  State visit(const Call& call) {
    if (!reached.insert(call).second) return successes[call];
    for (const Rule& rule : bench_.source.define({bench_.store.atom(call.first), 3}, {}).rules) {
      const State end = run(call, rule.body, grounded(rule.head, call.second));
      const State joined = end ? join(successes[call], pattern(rule.head, *end)) : successes[call];
      has_changed_ |= std::exchange(successes[call], joined) != joined;
    }
    return successes[call];
  }

  State run(const Call& caller, const Goal& goal, State state) {
    if (!state) return state;
    if (goal.term) before[{caller, &goal}] = *state;
    const auto part = [&](std::size_t i, State from) { return run(caller, goal.parts[i], from); };
    State result;
    switch (goal.kind) {
      case Goal::Kind::unify:
        return pattern(goal.term, *state) == 0 ? *state : *state | bits(goal.term);
      case Goal::Kind::call:
        result = visit({std::string(goal.term.name().text()), pattern(goal.term, *state)});
        return result ? State(*state | grounded(goal.term, *result)) : result;
      case Goal::Kind::conjunction:
        for (std::size_t i = 0; i < goal.parts.size(); ++i) state = part(i, state);
        return state;
      case Goal::Kind::disjunction:
        for (std::size_t i = 0; i < goal.parts.size(); ++i) result = join(result, part(i, state));
        return result;
      case Goal::Kind::if_then_else:
        return join(part(1, part(0, state)), part(2, state));
      case Goal::Kind::meta_call:
        result = part(0, state);
        if (result && !is_ground(goal.term.arg(0), *result)) return state;
        return *state | bits(goal.term.arg(2));
      default:
        part(0, state);
        return state;
    }
  }

  Workbench& bench_;
  bool has_changed_ = false;
};

unsigned ground_bits(const std::vector<Facts>& arguments) {
  unsigned set = 0;
  for (unsigned i = 0; i < arguments.size(); ++i) set |= arguments[i] == Facts::none ? 0 : 1U << i;
  return set;
}

bool agrees(const Analysis& analysis, NodeId node, const PlainIteration& plain) {
  const PlainIteration::Call call{analysis.predicate(node).name.text(),
                                  ground_bits(analysis.call_facts(node))};
  if (!plain.reached.contains(call)) return false;
  const auto success = analysis.success_facts(node);
  bool same = plain.successes.at(call) ==
              (success ? PlainIteration::State(ground_bits(*success)) : std::nullopt);
  for (const Rule& rule : analysis.definition(node).rules) {
    for_each_goal(rule.body, [&](const Goal& goal) {
      if (!goal.term) return;
      const std::optional<Point> point = analysis.point(node, goal);
      const auto state = plain.before.find({call, &goal});
      same = same && point.has_value() == (state != plain.before.end());
      if (!same || !point) return;
      std::vector<std::pair<VariableId, Facts>> expected;
      for (const Term variable : variables_of(goal.term)) {
        const VariableId id = variable.variable_id();
        if ((state->second >> id & 1U) != 0) expected.emplace_back(id, Facts::ground);
      }
      same = point->facts == expected;
    });
  }
  return same;
}

TEST_CASE("every order of events gives the least fixpoint of random programs") {
  std::size_t compared = 0;
  for (unsigned seed = 0; seed < 300; ++seed) {
    const std::string text = ProgramMaker(seed).program();
    INFO(text);
    Workbench bench(text);
    PlainIteration plain(bench);
    plain.solve({"p0", 1});
    const std::string table = bench.groundness("p0(X, Y, Z)", "gaa");
    for (const EventOrder order : all_orders) {
      bench.options.order = order;
      REQUIRE(bench.groundness("p0(X, Y, Z)", "gaa") == table);
      const std::vector<NodeId> nodes = bench.analysis->reachable_nodes();
      REQUIRE(nodes.size() == plain.reached.size());
      for (const NodeId node : nodes) REQUIRE(agrees(*bench.analysis, node, plain));
      compared += nodes.size();
    }
  }
  CHECK(compared > 3000);
}

TEST_CASE("the order of events does not change the result in a finite domain") {
  const std::string domain = GENERATE("epos", "def", "pos");
  const std::vector<std::string> names{"A", "B", "C"};
  for (unsigned seed = 0; seed < 40; ++seed) {
    const std::string text = ProgramMaker(seed).program();
    INFO(domain << '\n' << text);
    Workbench bench(text);
    bench.options.domain = domain;
    std::set<std::string> tables;
    for (const EventOrder order : all_orders) {
      bench.options.order = order;
      std::string table = bench.solve(nullptr, bench.entry("p0(X, Y, Z)", "gaa"));
      for (const NodeId node : bench.analysis->reachable_nodes()) {
        table += bench.analysis->call_text(node, names) + '>';
        table += bench.analysis->success_text(node, names).value_or("-") + '\n';
      }
      tables.insert(table);
    }
    CHECK(tables.size() == 1);
  }
}

// A clause is scanned once for each call pattern, and again only when the success pattern of one of
// its calls grows. So the scans stay below atoms * height * size, whatever the rest of the program.
TEST_CASE("clause scans are bounded by the atoms and the domain's height and size") {
  constexpr std::size_t height = 4;  // from no answer to nothing known of three arguments
  constexpr std::size_t size = 8;
  for (unsigned seed = 0; seed < 100; ++seed) {
    Workbench bench(ProgramMaker(seed).program());
    std::size_t atom_count = 0;
    for (const Predicate& predicate : bench.program.predicates()) {
      for (const Rule& rule : bench.source.define(predicate.key, {}).rules) {
        ++atom_count;
        for_each_goal(rule.body, [&](const Goal& goal) {
          atom_count += goal.kind == Goal::Kind::call ? 1 : 0;
        });
      }
    }
    for (const EventOrder order : all_orders) {
      bench.options.order = order;
      bench.groundness("p0(X, Y, Z)", "gaa");
      CHECK(bench.analysis->statistics().clause_scans <= atom_count * height * size);
    }
  }
}

TEST_CASE("components are the vertices that reach each other, and callees come first") {
  for (unsigned seed = 0; seed < 200; ++seed) {
    constexpr std::uint32_t count = 12;
    std::mt19937 random(seed);
    Successors graph(count);
    std::vector<unsigned> reach(count);
    for (unsigned edge = 0; edge < seed % 30; ++edge) {
      const std::size_t from = random() % count;
      graph[from].push_back(random() % count);
    }
    for (std::uint32_t round = 0; round < count * count; ++round) {
      const std::uint32_t from = round % count;
      reach[from] |= 1U << from;
      for (const std::uint32_t to : graph[from]) reach[from] |= reach[to];
    }
    const std::vector<std::uint32_t> components = find_components(graph);
    bool is_right = true;
    for (std::uint32_t from = 0; from < count; ++from) {
      for (std::uint32_t to = 0; to < count; ++to) {
        is_right &= (components[from] == components[to]) == (reach[from] == reach[to]);
        is_right &= (reach[from] >> to & 1U) == 0 || components[to] <= components[from];
      }
    }
    CHECK(is_right);
  }
}

}  // namespace
}  // namespace burnish
