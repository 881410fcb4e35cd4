// Compares reanalysis after edits with an analysis of the edited program from scratch.
#include <catch2/catch.hpp>

#include "program_maker.hpp"
#include "workbench.hpp"

namespace burnish {
namespace {

// Every node in its order, with all that is known at each of its goals.
std::string tables_of(const Analysis& analysis) {
  const std::vector<std::string> names{"A", "B", "C"};
  const auto name_of = [&](NodeId node) {
    const auto used = std::span(names).first(analysis.predicate(node).arity);
    return std::string(analysis.predicate(node).name.text()) + ": " +
           analysis.call_text(node, used) + " => " +
           analysis.success_text(node, used).value_or("-");
  };
  std::string text;
  for (const NodeId node : analysis.reachable_nodes()) {
    text += name_of(node) + '\n';
    for (const Rule& rule : analysis.definition(node).rules) {
      for_each_goal(rule.body, [&](const Goal& goal) {
        const auto point = goal.term ? analysis.point(node, goal) : std::nullopt;
        if (!point) return;
        text += point->callee ? "  " + name_of(*point->callee) : "  goal";
        for (const auto& [variable, facts] : point->facts)
          text += ' ' + std::to_string(variable) + modes({facts});
        text += point->can_succeed ? "\n" : " fails\n";
      });
    }
  }
  return text;
}

class Editor : public Workbench {
 public:
  Editor(const std::string& text, const std::string& domain, std::string_view goal,
         EventOrder order = EventOrder::calls_first)
      : Workbench(text), from_(entry(goal, "g")) {
    options = {.domain = domain, .order = order};
    kept_source_.emplace(store, program, assertions);
    kept = make_incremental_analysis(store, assertions, *kept_source_, options);
    kept->add_entry(from_);
    kept->solve();
  }

  std::vector<Clause>& clauses(const std::string& head) {
    edited_.push_back(key_of(parse(store, head)));
    return program.find_or_add(edited_.back()).clauses;
  }
  Clause clause(const std::string& text) {
    const Term rule = parse(store, text);
    return {rule.arg(0), rule.arg(1), rule.variable_limit()};
  }

  // Gives the clause scans that it took.
  std::size_t reanalyse(Reanalysis method) {
    const std::size_t before = kept->statistics().clause_scans;
    kept->reanalyse(kept_source_->follow_edits(std::exchange(edited_, {})), method);
    return kept->statistics().clause_scans - before;
  }

  std::string tables_from_scratch() {
    ProgramSource fresh(store, program, assertions);
    const auto scratch = make_analysis(store, assertions, fresh, options);
    scratch->add_entry(from_);
    scratch->solve();
    return tables_of(*scratch);
  }

  std::unique_ptr<IncrementalAnalysis> kept;

 private:
  Entry from_;
  std::optional<ProgramSource> kept_source_;
  std::vector<PredicateKey> edited_;
};

std::string head_of(unsigned predicate) { return "p" + std::to_string(predicate) + "(_, _, _)"; }

void edit_at_random(Editor& editor, ProgramMaker& maker, bool only_adds) {
  const unsigned predicate = maker.below(maker.predicate_count);
  std::vector<Clause>& clauses = editor.clauses(head_of(predicate));
  const unsigned kind = only_adds || clauses.empty() ? 0 : maker.below(3);
  if (kind != 0) clauses.erase(clauses.begin() + maker.below(clauses.size()));
  if (kind == 1) return;
  const Clause added = editor.clause(maker.clause(predicate));
  clauses.insert(clauses.begin() + maker.below(clauses.size() + 1), added);
}

TEST_CASE("after random edits each method gives the tables of an analysis from scratch") {
  const std::string domain = GENERATE("epos", "def", "pos");
  constexpr std::array methods{Reanalysis::addition, Reanalysis::top_down, Reanalysis::bottom_up};
  std::size_t changes = 0;
  for (unsigned seed = 0; seed < 60; ++seed) {
    ProgramMaker maker(seed);
    maker.predicate_count = 6;
    maker.max_depth = 3;
    if (seed % 3 == 1) maker.rare_goals = {"(ground(V), !)", "atom(V)", "V is T", "\\+ ground(V)"};
    if (seed % 6 == 2) maker.rare_goals = {"call(V)", "assertz(P)", "setarg(1, V, T)", "q(p1)"};
    Editor editor(maker.program(), domain, "p0(X, Y, Z)", all_orders.at(seed / 6 % 4));
    std::string before;
    for (unsigned round = 0; round < 10; ++round) {
      // Half of the sequences keep to one method, and the others mix them.
      const Reanalysis method = methods.at(seed % 4 < 2 ? seed / 4 % 3 : maker.below(3));
      // The first clauses of p6 make goals that were undefined into calls.
      if (round == 3) maker.predicate_count = 7;
      for (unsigned edits = 1 + maker.below(3) / 2; edits > 0; --edits)
        edit_at_random(editor, maker, method == Reanalysis::addition && round % 4 != 3);
      editor.reanalyse(method);
      INFO(domain << ", seed " << seed << ", round " << round);
      const std::string tables = tables_of(*editor.kept);
      REQUIRE(tables == editor.tables_from_scratch());
      changes += std::exchange(before, tables) != tables ? 1 : 0;
    }
  }
  CHECK(changes > 300);
}

TEST_CASE("local changes give the tables from scratch, also among other edits") {
  const std::string domain = GENERATE("epos", "def", "pos");
  for (unsigned seed = 0; seed < 30; ++seed) {
    ProgramMaker maker(seed);
    maker.max_depth = 3;
    Editor editor(maker.program(), domain, "p0(X, Y, Z)");
    for (unsigned round = 0; round < 6; ++round) {
      INFO(domain << ", seed " << seed << ", round " << round);
      std::vector<Clause>& clauses = editor.clauses(head_of(maker.below(maker.predicate_count)));
      if (clauses.empty()) continue;
      // A call whose bindings are undone changes no answer, but makes new call patterns.
      Clause& clause = clauses[maker.below(clauses.size())];
      const Atom callee = editor.store.atom("p" + std::to_string(maker.below(5)));
      const Term call = editor.store.compound(callee, clause.head.args());
      clause.body = editor.store.compound(
          atoms::comma, {editor.store.compound(atoms::negation, {call}), clause.body});
      editor.reanalyse(Reanalysis::local);
      REQUIRE(tables_of(*editor.kept) == editor.tables_from_scratch());
      if (round % 2 == 0) continue;
      edit_at_random(editor, maker, false);
      editor.reanalyse(Reanalysis::bottom_up);
      REQUIRE(tables_of(*editor.kept) == editor.tables_from_scratch());
    }
  }
}

TEST_CASE("only the method from the top redoes the callers of an unchanged answer") {
  std::string chain;
  for (int i = 0; i < 50; ++i)
    chain += "c" + std::to_string(i) + "(X, Y) :- c" + std::to_string(i + 1) + "(X, Y).\n";
  Editor editor(chain + "c50(X, X). c50(_, a).", "def", "c0(X, Y)");
  const auto scans_for = [&](const std::string& rule, Reanalysis method) {
    std::vector<Clause>& clauses = editor.clauses("c50(_, _)");
    if (method != Reanalysis::addition) clauses.pop_back();
    clauses.push_back(editor.clause(rule));
    const std::size_t scans = editor.reanalyse(method);
    CHECK(tables_of(*editor.kept) == editor.tables_from_scratch());
    return scans;
  };
  CHECK(scans_for("c50(_, b) :- true", Reanalysis::local) == 1);
  CHECK(scans_for("c50(_, c) :- true", Reanalysis::bottom_up) == 2);
  CHECK(scans_for("c50(_, d) :- true", Reanalysis::top_down) > 50);
  CHECK(scans_for("c50(_, e) :- true", Reanalysis::addition) == 1);
  CHECK(scans_for("c50(_, _) :- true", Reanalysis::bottom_up) > 50);
}

TEST_CASE("an old answer does not support itself") {
  SECTION("through a cycle that the edit makes") {
    Editor editor("q(X, Y) :- p(X, Y). p(a, b).", "def", "q(X, Y)");
    editor.clauses("p(_, _)") = {editor.clause("p(_, Y) :- q(a, Y)")};
    editor.reanalyse(Reanalysis::bottom_up);
    CHECK_FALSE(editor.kept->success_facts(editor.kept->entry_node(0)));
  }
  SECTION("through a call pattern that it made grow") {
    // Without the second clause of q/2, p/2 never calls it with an argument that is not ground.
    Editor editor("p(_, a). p(X, Y) :- p(X, Z), q(Z, Y). q(Z, Z). q(_, _).", "def", "p(X, Y)");
    editor.clauses("q(_, _)").pop_back();
    editor.reanalyse(Reanalysis::bottom_up);
    CHECK(tables_of(*editor.kept) == editor.tables_from_scratch());
  }
}

TEST_CASE("a local change that is none still gives a safe result") {
  Editor editor("q(X, Y) :- p(X, Y). p(_, b).", "def", "q(X, Y)");
  editor.clauses("p(_, _)") = {editor.clause("p(_, _) :- true")};
  editor.reanalyse(Reanalysis::local);
  CHECK(tables_of(*editor.kept) == editor.tables_from_scratch());
}

}  // namespace
}  // namespace burnish
