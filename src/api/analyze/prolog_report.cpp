// The program with its patterns as assertions. A domain describes a pattern with the standard
// operators, so the text is read, and written again with those that the program has at that place.
#include <fmt/core.h>

#include <stdexcept>

#include "api/analyze/report.hpp"
#include "program/scopes.hpp"
#include "program/write_program.hpp"
#include "syntax/reader.hpp"

namespace burnish {
namespace {

// :- true pred Head : Call => Success.
Sentence assertion_of(Input& input, const modular::NodeSummary& node,
                      const SyntaxSettings& standard) {
  Store& store = input.store;
  const std::string text = fmt::format("t(({}), ({}), ({}))", head_text(input, node.predicate),
                                       node.call.text, node.success ? node.success->text : "fail");
  Sources sources;
  Diagnostics diagnostics;
  std::optional<Sentence> sentence =
      read_sentence(store, sources.add("pattern", text), standard, diagnostics);
  if (!sentence) throw std::logic_error("a pattern cannot be read back: " + text);
  const Term parts = sentence->term;
  const Term calls = store.compound(atoms::colon, {parts.arg(0), parts.arg(1)});
  const Term claim = store.compound(atoms::single_sided_neck, {calls, parts.arg(2)});
  const Term assertion = store.compound(store.atom("pred"), {atoms::truth, claim});
  return {store.compound(atoms::neck, {assertion}), std::move(sentence->variable_names)};
}

}  // namespace

std::string prolog_report(Input& input, const Scopes& scopes, const NodesByPredicate& nodes) {
  const Program& program = input.program;
  const SyntaxSettings standard(input.store);
  Program annotated;
  annotated.script_line = input.project.modules.front().script_line;
  const Scopes::Module& root = scopes.modules().front();
  for (std::size_t i = root.first_item; i < root.end_item; ++i) {
    const Item& item = program.items[i];
    if (is_inferred_assertion(program, item.sentence.term)) continue;
    const auto found = item.kind == Item::Kind::clause ? nodes.find(item.predicate) : nodes.end();
    if (found != nodes.end()) {
      const std::vector<Clause>& clauses = program.find(item.predicate)->clauses;
      if (!clauses.empty() && clauses.front().item == i) {
        for (const modular::NodeSummary* node : found->second) {
          annotated.items.push_back(
              {Item::Kind::assertion, assertion_of(input, *node, standard), {}, item.syntax});
        }
      }
    }
    annotated.items.push_back(item);
  }
  return write_program(input.store, annotated, "");
}

}  // namespace burnish
