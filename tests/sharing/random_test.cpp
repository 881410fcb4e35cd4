// Random programs run on heaps and in the domain side by side. After each step, every heap must lie
// within the value: its groups, its free variables and its linear terms, cyclic ones included.
#include <catch2/catch.hpp>
#include <numeric>
#include <random>

#include "analysis/domains/shfr.hpp"
#include "heap.hpp"
#include "term/store.hpp"

namespace burnish {
namespace {

using sharing::VariableSet;

bool allows_group(const Shfr::Value& value, const VariableSet& group) {
  bool is_alone = !group.has_several();
  group.for_each([&](VariableId id) { is_alone = is_alone && value.sharing.is_listed_alone(id); });
  return is_alone || std::ranges::count(value.sharing.larger_groups(), group) > 0 ||
         std::ranges::any_of(value.sharing.pools(),
                             [&](const sharing::Pool& pool) { return pool.generates(group); });
}

// What the value wrongly says of the heap, if anything.
std::string false_claim(const Shfr::Value& value, Heap heap, Variables variables) {
  std::map<Heap::Cell, VariableSet> groups;
  for (const VariableId id : variables) {
    if (heap.is_free(heap.of(id)) ? value.nonvar.contains(id) : value.is_free(id)) return "mode";
    for (const auto& [cell, count] : heap.occurrences(heap.of(id))) {
      if (value.ground.contains(id)) return "ground";
      if (count > 1 && !value.nonlinear.contains(id)) return "linear";
      groups[cell].insert(id);
    }
  }
  for (const auto& [cell, group] : groups) {
    if (!allows_group(value, group)) return "sharing";
  }
  return "";
}

class Trial {
 public:
  Trial(Store& store, unsigned seed, sharing::Budget budget)
      : store_(store), random_(seed), domain_(budget), variables_(3 + pick(6)) {
    std::iota(variables_.begin(), variables_.end(), 0);
    if (pick(4) == 0) variables_.insert(variables_.end(), {63, 64, 200});
  }

  // Returns the first false claim.
  std::string run() {
    Point point{{}, {Run()}};
    steps(point, 14, 2);
    return fault_;
  }
  std::size_t checks() const { return checks_; }

 private:
  struct Run {
    Heap heap;
    std::vector<Heap::Frame> callers;
  };
  struct Point {
    Shfr::Value value;
    std::vector<Run> runs;
  };

  std::size_t pick(std::size_t count) { return random_() % count; }
  VariableId variable() { return variables_[pick(variables_.size())]; }
  std::vector<VariableId> some_variables() {
    std::vector<VariableId> chosen = variables_;
    std::shuffle(chosen.begin(), chosen.end(), random_);
    chosen.resize(1 + pick(std::min<std::size_t>(chosen.size(), 5)));
    std::erase_if(chosen, [&, count = 0U](VariableId) mutable { return !is_known(count++); });
    return chosen;
  }
  bool is_known(VariableId id) const { return std::ranges::count(variables_, id) > 0; }
  Term term(int depth) {
    if (pick(16) == 0) return atoms::nil;
    if (depth == 0 || pick(3) == 0) return Term::variable(variable());
    return store_.compound("f", {term(depth - 1), term(depth - 1)});
  }

  // A step that no heap survives is left out, so that trials go on.
  void steps(Point& point, std::size_t count, int depth) {
    for (std::size_t i = 0; i < count && fault_.empty(); ++i) {
      Point next = point;
      const std::size_t kind = pick(depth > 0 ? 16 : 11);
      const bool is_possible = step(next, kind, depth);
      if (next.runs.empty()) continue;
      point = std::move(next);
      check(point, is_possible, "step " + std::to_string(kind));
    }
  }

  void check(const Point& point, bool is_possible, const std::string& place) {
    for (const Run& run : point.runs) {
      ++checks_;
      const std::string claim =
          is_possible ? false_claim(point.value, run.heap, variables_) : "failure";
      if (fault_.empty() && !claim.empty()) fault_.append(claim).append(" after ").append(place);
    }
  }

  template <class Test>
  static void keep(Point& point, Test test) {
    std::vector<Run> kept;
    for (Run& run : point.runs) {
      if (test(run.heap)) kept.push_back(std::move(run));
    }
    point.runs = std::move(kept);
  }

  bool step(Point& point, std::size_t kind, int depth) {
    if (kind < 6) return equate(point, kind < 5);
    if (kind == 6) return test_mode(point);
    if (kind == 7) return pick(2) == 0 ? test_independence(point) : test_covering(point);
    if (kind < 10) {
      if (const VariableId id = variable(); id >= arity_) forget(point, {id});
    } else if (kind == 10) {
      instantiate(point);
    } else if (kind < 13) {
      branch(point, depth - 1);
    } else {
      return call(point, depth - 1);
    }
    return true;
  }

  bool equate(Point& point, bool may_bind) {
    const Term left = term(pick(4) == 0 ? 2 : 0);
    const Term right = term(static_cast<int>(pick(3)));
    keep(point,
         [&](Heap& heap) { return heap.unify(heap.build(left), heap.build(right), may_bind); });
    return may_bind ? domain_.unify(point.value, left, right)
                    : domain_.relate(point.value, Relation::identical, left, right);
  }

  bool test_mode(Point& point) {
    const VariableId id = variable();
    const Facts facts = std::array{Facts::free, Facts::nonvar, Facts::ground}.at(pick(3));
    keep(point, [&](Heap& heap) {
      if (facts == Facts::ground) return heap.occurrences(heap.of(id)).empty();
      return heap.is_free(heap.of(id)) == (facts == Facts::free);
    });
    return domain_.assume(point.value, id, facts);
  }

  bool test_independence(Point& point) {
    const Term left = term(0);
    const Term right = term(1);
    keep(point, [&](Heap& heap) {
      const auto cells = heap.occurrences(heap.build(left));
      return std::ranges::none_of(heap.occurrences(heap.build(right)),
                                  [&](const auto& entry) { return cells.contains(entry.first); });
    });
    return domain_.relate(point.value, Relation::independent, left, right);
  }

  bool test_covering(Point& point) {
    const Term part = term(1);
    const Term whole = term(1);
    keep(point, [&](Heap& heap) {
      const auto cells = heap.occurrences(heap.build(whole));
      return std::ranges::all_of(heap.occurrences(heap.build(part)),
                                 [&](const auto& entry) { return cells.contains(entry.first); });
    });
    return domain_.cover(point.value, part, whole);
  }

  void forget(Point& point, const std::vector<VariableId>& dead) {
    for (Run& run : point.runs) {
      for (const VariableId id : dead) run.heap.frame.erase(id);
    }
    domain_.forget(point.value, dead);
  }

  void instantiate(Point& point) {
    const std::vector<VariableId> chosen = some_variables();
    const Term pair = store_.compound("f", {atoms::nil, atoms::nil});
    for (Run& run : point.runs) {
      Heap& heap = run.heap;
      std::vector<Heap::Cell> cells{heap.add({}, {}), heap.add({}, {})};
      for (const VariableId id : chosen) {
        for (const auto& entry : heap.occurrences(heap.of(id))) cells.push_back(entry.first);
      }
      const auto cell = [&] { return cells[pick(cells.size())]; };
      for (std::size_t count = pick(4); count > 0; --count) {
        heap.unify(cell(), pick(2) == 0 ? cell() : heap.add(pair, {cell(), cell()}));
      }
    }
    domain_.instantiate(point.value, chosen);
  }

  void branch(Point& point, int depth) {
    Point other = point;
    steps(point, pick(4), depth);
    steps(other, pick(4), depth);
    const Shfr::Value previous = point.value;
    Shfr::join(point.value, other.value);
    if (pick(2) == 0) domain_.widen(point.value, previous);
    point.runs.insert(point.runs.end(), other.runs.begin(), other.runs.end());
    std::shuffle(point.runs.begin(), point.runs.end(), random_);
    point.runs.resize(std::min<std::size_t>(point.runs.size(), 6));
  }

  bool call(Point& point, int depth) {
    const std::vector<VariableId> arguments = some_variables();
    Point callee{domain_.project(point.value, arguments), std::move(point.runs)};
    for (Run& run : callee.runs) {
      Heap::Frame frame;
      for (VariableId i = 0; i < arguments.size(); ++i) frame[i] = run.heap.of(arguments[i]);
      run.callers.push_back(std::exchange(run.heap.frame, frame));
    }
    check(callee, true, "project");
    std::vector<VariableId> positions(arguments.size());
    std::iota(positions.begin(), positions.end(), 0);
    // The engine may answer a call from a more general pattern.
    if (pick(6) == 0) domain_.instantiate(callee.value, positions);
    const std::size_t outer = std::exchange(arity_, arguments.size());
    steps(callee, pick(5), depth);
    arity_ = outer;
    point.runs = std::move(callee.runs);
    for (Run& run : point.runs) {
      run.heap.frame = run.callers.back();
      run.callers.pop_back();
    }
    return domain_.extend(point.value, arguments, domain_.project(callee.value, positions));
  }

  Store& store_;
  std::mt19937 random_;
  Shfr domain_;
  std::vector<VariableId> variables_;
  std::size_t arity_ = 0;  // the arguments of a running call never die
  std::size_t checks_ = 0;
  std::string fault_;
};

}  // namespace

TEST_CASE("every run lies within the value, whatever the budget") {
  const auto budget = GENERATE(sharing::Budget{}, sharing::Budget{8, 1024}, sharing::Budget{2, 8},
                               sharing::Budget{0, 1024}, sharing::Budget{1, 3});
  constexpr unsigned trials = 100;
  Store store;
  std::size_t checks = 0;
  for (unsigned seed = 0; seed < trials; ++seed) {
    Trial trial(store, seed + Catch::rngSeed() * trials, budget);
    CAPTURE(seed, budget.groups, budget.width);
    const std::string fault = trial.run();
    CAPTURE(fault);
    REQUIRE(fault.empty());
    checks += trial.checks();
  }
  CHECK(checks > std::size_t{20} * trials);
}

}  // namespace burnish
