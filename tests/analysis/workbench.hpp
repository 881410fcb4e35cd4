// A program from text, and its analysis as text.
#pragma once

#include <string>

#include "analysis/program_source.hpp"
#include "analysis/value_table.hpp"
#include "domains.hpp"
#include "support/terms.hpp"

namespace burnish {

// A letter for each argument: g for ground, f for free, and a for anything else.
inline std::string modes(const std::vector<Facts>& arguments) {
  std::string text;
  for (const Facts facts : arguments) {
    text += implies(facts, Facts::ground) ? 'g' : implies(facts, Facts::free) ? 'f' : 'a';
  }
  return text;
}

struct Workbench {
  explicit Workbench(const std::string& text = "") {
    Sources sources;
    Diagnostics diagnostics;
    Reader reader(store, sources.add("text", text), diagnostics);
    const SyntaxSettings settings(store);
    while (const auto sentence = reader.next(settings)) {
      const Term term = sentence->term;
      const bool is_rule = term.is(atoms::neck, 2);
      const Term head = is_rule ? term.arg(0) : term;
      predicate(head).clauses.push_back(
          {head, is_rule ? term.arg(1) : Term(atoms::truth), term.variable_limit()});
    }
    if (diagnostics.has_errors()) throw std::invalid_argument(diagnostics.all().front().message);
  }

  Predicate& predicate(Term head) { return program.find_or_add(key_of(head)); }

  // The goal's variables are ground, free or unknown as their letters say.
  Entry entry(std::string_view goal, std::string_view letters = "") {
    Entry made{{}, parse(store, goal)};
    for (const char mode : letters) {
      made.facts.push_back(mode == 'g' ? Facts::ground : mode == 'f' ? Facts::free : Facts::none);
    }
    return made;
  }

  std::string solve(std::unique_ptr<ValueTable> domain, const Entry& from) {
    analysis = domain ? make_analysis(store, assertions, source, options, std::move(domain))
                      : make_analysis(store, assertions, source, options);
    analysis->add_entry(from);
    analysis->solve();
    std::string text;
    for (const NodeId node : analysis->reachable_nodes()) {
      text += (text.empty() ? "" : " ") + describe(node);
    }
    return text;
  }
  std::string reachability(std::string_view goal) { return solve(nullptr, entry(goal)); }
  std::string groundness(std::string_view goal, std::string_view letters = "") {
    return solve(make_value_table(Heights()), entry(goal, letters));
  }
  std::string freeness(std::string_view goal, std::string_view letters = "") {
    return solve(make_value_table(Touched{&largest_value}), entry(goal, letters));
  }

  // As `name(call>success)`, with `-` for no success.
  std::string describe(NodeId node) const {
    const auto success = analysis->success_facts(node);
    return std::string(analysis->predicate(node).name.text()) + "(" +
           modes(analysis->call_facts(node)) + ">" + (success ? modes(*success) : "-") + ")";
  }

  // At a goal of the conjunction that is the body of the entry's first rule.
  std::optional<Point> point(std::size_t goal) const {
    const NodeId node = analysis->entry_node(0);
    return analysis->point(node, analysis->definition(node).rules.at(0).body.parts.at(goal));
  }

  Store store;
  Program program;
  AssertionTable assertions{store};
  ProgramSource source{store, program, assertions};
  AnalysisOptions options;
  std::size_t largest_value = 0;
  std::unique_ptr<Analysis> analysis;
};

}  // namespace burnish
