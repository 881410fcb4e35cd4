// Random operations on real terms and on a value side by side. After each, all that the value says
// must hold: structure, identity, types and sharing, most of which `facts` does not show.
#include <catch2/catch.hpp>
#include <numeric>
#include <random>

#include "heap.hpp"

namespace burnish {
namespace {

constexpr VariableId variable_count = 6;

class Walk {
 public:
  Walk(Store& store, unsigned seed) : store_(store), domain_(store), random_(seed) {}

  bool stays_described() {
    State state = filled({});
    return run(state, 25, 2);
  }

 private:
  struct State {
    Heap::Cells cells;
    pattern::Value value;
  };

  unsigned below(unsigned limit) { return static_cast<unsigned>(random_() % limit); }
  Term variable() { return Term::variable(below(variable_count)); }
  std::vector<VariableId> some_variables() {
    std::vector<VariableId> ids(variable_count);
    std::iota(ids.begin(), ids.end(), 0);
    for (VariableId i = 1; i < variable_count; ++i) std::swap(ids[i], ids[below(i + 1)]);
    ids.resize(1 + below(3));
    return ids;
  }
  Term term(unsigned depth) {
    switch (below(depth == 0 ? 7 : 13)) {
      case 0:
        return below(2) == 0 ? Term(store_.atom("a")) : store_.integer(below(2));
      case 1:
        return atoms::nil;
      case 7:
      case 8:
        return store_.compound("f", {term(depth - 1), term(depth - 1)});
      case 9:
      case 10:
        return store_.compound(atoms::cons, {term(depth - 1), term(depth - 1)});
      case 11:
        return store_.list(std::vector(below(40) == 0 ? 20 : 1, term(depth - 1)));
      default:
        return variable();
    }
  }
  State filled(State state) {
    while (state.cells.size() < variable_count) state.cells.push_back(heap_.variable());
    return state;
  }

  bool run(State& state, unsigned steps, unsigned depth) {
    for (; steps > 0; --steps) {
      if (!step(state, depth) || !heap_.is_described(state.cells, state.value)) return false;
    }
    return true;
  }

  bool step(State& state, unsigned depth) {
    switch (below(12)) {
      case 0:
      case 1:
        forget(state, some_variables());
        return true;
      case 2:
        return test(state);
      case 3:
        return relate(state);
      case 4:
        instantiate(state);
        return true;
      case 5:
      case 6:
        return join(state);
      case 7:
      case 8:
        return depth == 0 || call(state, depth - 1);
      default: {
        const Term left = term(below(3) / 2);
        const Term right = term(2);
        return !try_unify(state, left, right) || domain_.unify(state.value, left, right);
      }
    }
  }

  bool try_unify(const State& state, Term left, Term right) {
    Heap tried = heap_;
    if (!tried.unify(tried.build(left, state.cells), tried.build(right, state.cells))) return false;
    heap_ = std::move(tried);
    return true;
  }

  void forget(State& state, const std::vector<VariableId>& ids) {
    for (const VariableId id : ids) state.cells[id] = heap_.variable();
    domain_.forget(state.value, ids);
  }

  bool test(State& state) {
    const VariableId id = below(variable_count);
    return domain_.assume(state.value, id, heap_.type(state.cells[id]).facts(false) & any_facts());
  }
  Facts any_facts() {
    const std::array all{Facts::free, Facts::nonvar, Facts::ground, Facts::list, Facts::integer};
    return all.at(below(all.size()));
  }

  bool relate(State& state) {
    const Term left = variable();
    const Term right = term(1);
    const Heap::Cell one = heap_.build(left, state.cells);
    const Heap::Cell other = heap_.build(right, state.cells);
    if (heap_.identical(one, other)) {
      return domain_.relate(state.value, Relation::identical, left, right);
    }
    const std::set<Heap::Cell> held = heap_.variables(one);
    return std::ranges::any_of(heap_.variables(other), [&](auto v) { return held.contains(v); }) ||
           domain_.relate(state.value, Relation::independent, left, right);
  }

  void instantiate(State& state) {
    const std::vector<VariableId> ids = some_variables();
    const State inner = arguments(state, ids);
    const Term left = variable();
    try_unify(inner, left, term(2));
    domain_.instantiate(state.value, ids);
  }

  // With a state that differs a little, so that much structure is left.
  bool join(State& state) {
    pattern::Value other = state.value;
    if (below(2) == 0) domain_.forget(other, some_variables());
    const Term left = variable();
    if (!domain_.unify(other, left, term(2))) return true;
    const pattern::Value previous = state.value;
    domain_.join(state.value, other);
    if (domain_.join(state.value, previous)) return false;
    if (below(4) == 0) domain_.widen(state.value, previous);
    return true;
  }

  State arguments(const State& state, const std::vector<VariableId>& ids) {
    State inner{{}, domain_.project(state.value, ids)};
    for (const VariableId id : ids) inner.cells.push_back(state.cells[id]);
    return filled(inner);
  }

  // The callee keeps its arguments in variables that its steps do not touch.
  bool call(State& state, unsigned depth) {
    const std::vector<VariableId> ids = some_variables();
    State callee = arguments(state, ids);
    const auto count = static_cast<VariableId>(ids.size());
    const auto copy = [&](VariableId to, VariableId from) {
      callee.cells.resize(std::max<std::size_t>(callee.cells.size(), to + 1));
      callee.cells[to] = callee.cells[from];
      return domain_.unify(callee.value, Term::variable(to), Term::variable(from));
    };
    for (VariableId i = 0; i < count; ++i) copy(variable_count + i, i);
    if (!run(callee, 1 + below(5), depth)) return false;
    forget(callee, {0, 1, 2, 3, 4, 5});
    for (VariableId i = 0; i < count; ++i) {
      copy(i, variable_count + i);
      forget(callee, {variable_count + i});
    }
    return domain_.extend(state.value, ids, callee.value);
  }

  Store& store_;
  PatternDomain domain_;
  std::mt19937 random_;
  Heap heap_;
};

TEST_CASE("a value describes the real terms after any operations") {
  Store store;
  for (unsigned seed = 0; seed < 600; ++seed) {
    INFO("seed " << seed);
    REQUIRE(Walk(store, seed).stays_described());
  }
}

}  // namespace
}  // namespace burnish
