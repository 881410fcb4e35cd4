#include "program/loading/builder.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "program/loading/indicators.hpp"
#include "program/loading/single_sided.hpp"
#include "syntax/grammar.hpp"
#include "syntax/quasi_quotation.hpp"
#include "term/traverse.hpp"

namespace burnish::loading {
namespace {

constexpr std::uint32_t quotation_parser_arity = 4;

struct ClauseParts {
  Term head;
  Term body = atoms::truth;
  Term module;  // of the head
  Term body_module;
  bool is_single_sided = false;
};

ClauseParts split_clause(Store& store, Term clause) {
  const auto [term, module] = strip_module(clause);
  ClauseParts parts{.head = term, .body_module = module};
  parts.is_single_sided = store.dialect() == Dialect::swi && term.is(atoms::single_sided_neck, 2);
  if (term.is(atoms::neck, 2) || parts.is_single_sided) {
    parts.head = term.arg(0);
    parts.body = term.arg(1);
  }
  if (parts.is_single_sided && parts.head.is(atoms::comma, 2)) {
    parts.body = store.compound(atoms::comma, {parts.head.arg(1), parts.body});
    parts.head = parts.head.arg(0);
  }
  const Qualified head = strip_module(parts.head, module);
  parts.head = head.term;
  parts.module = head.module;
  return parts;
}

std::string indicator_text(PredicateKey key) {
  return fmt::format("{}/{}", key.name.text(), key.arity);
}

}  // namespace

Builder::Builder(Store& store, Diagnostics& diagnostics, GlobalHazards& global, std::size_t index)
    : store_(store),
      diagnostics_(diagnostics),
      global_(global),
      index_(index),
      protected_(protected_predicates(store)) {}

void Builder::add_clause(Item item, const Setting& setting) {
  const Span span = item.sentence.span;
  Term term = item.sentence.term;
  if (term.is(atoms::grammar_neck, 2)) {
    const auto translation = translate_grammar_rule(store_, item.sentence, diagnostics_);
    if (!translation) return;
    term = translation->term;
  }
  ClauseParts parts = split_clause(store_, term);
  if (!parts.head.is_callable() || (parts.module && !parts.module.is_atom())) {
    return diagnostics_.error("clause", span, "a clause's head must be an atom or a compound term");
  }
  if (store_.dialect() == Dialect::swi && is_special_head(parts.head)) {
    keep_program("a sentence stands for other clauses than it reads as", span);
  }
  item.predicate = key_of(parts.head);
  Predicate& predicate = mention(item.predicate, parts.module, setting);
  if (is_expansion_hook(item.predicate) && (!program_.module || is_foreign(parts.module))) {
    global_.note_expansion(index_, span);
  }
  predicate.has_rules |= parts.is_single_sided;
  if (parts.head.is_compound() && parts.head.arity() == 0) {
    keep(predicate, "a clause's head has empty parentheses");
    parts.head = parts.head.name();
  }
  if (is_foreign(parts.body_module) && parts.body != atoms::truth) {
    parts.body = store_.compound(atoms::colon, {parts.body_module, parts.body});
  }
  if (holds_quasi_quotation(item.sentence.term)) keep(predicate, "it holds a quasi quotation");
  check_position(predicate, item, setting.unit);
  check_content(predicate, term, parts.body, span);
  // The options of a test are goals, and its body may be rewritten.
  if (setting.is_in_tests && item.predicate.name.text() == "test")
    add_made_clause(item.predicate, Term::variable(0), program_.items.size(), {});
  predicate.clauses.push_back(
      {parts.head, parts.body, term.variable_limit(), program_.items.size()});
  program_.items.push_back(std::move(item));
}

bool Builder::is_foreign(Term module) const {
  if (!module) return false;
  if (store_.dialect() != Dialect::swi) return true;
  return program_.module ? module != program_.module : !module.is("user", 0);
}

Predicate& Builder::mention(PredicateKey key, Term module, const Setting& setting) {
  Predicate& predicate = program_.find_or_add(key);
  if (is_foreign(module)) predicate.is_multifile = true;
  if (setting.is_uncertain)
    keep(predicate, "it depends on a `:- if` that is decided when it loads");
  if (setting.is_in_tests) keep(predicate, "it belongs to a unit of tests");
  return predicate;
}

void Builder::check_position(Predicate& predicate, const Item& item, std::size_t unit) {
  const PredicateKey key = predicate.key;
  const bool is_apart = std::exchange(previous_, key) != key;
  History& history = histories_[key];

  if (predicate.is_multifile) return;
  if (history.units.empty() && (protected_.contains(key) || named_imports_.contains(key))) {
    keep(predicate, "the system has a predicate of that name, and does not load these clauses");
  }
  if (std::ranges::find(history.units, unit) == history.units.end()) {
    if (!history.units.empty()) redefine(predicate, item);
    history.units.push_back(unit);
  } else if (is_apart && !history.is_discontiguous && store_.dialect() != Dialect::swi) {
    keep(predicate, "its clauses are apart and not declared discontiguous, so some may be ignored");
  }
}

// A second file wipes out a predicate's clauses. In one merged text a directive must do that.
void Builder::redefine(Predicate& predicate, const Item& item) {
  const PredicateKey key = predicate.key;
  const Span span = item.sentence.span;
  const std::string message =
      fmt::format("{} is defined again; its earlier clauses are in {}", indicator_text(key),
                  program_.items[predicate.clauses.front().item].sentence.span.file->name);
  if (store_.dialect() != Dialect::swi) return diagnostics_.error("redefined", span, message);
  diagnostics_.warning("redefined", span, message);
  keep(predicate, "a second file defines it again");
  std::vector<Term> args;
  for (VariableId id = 0; id < key.arity; ++id) args.push_back(Term::variable(id));
  const Term indicator = store_.compound(atoms::slash, {key.name, store_.integer(key.arity)});
  const Term wipe = predicate.is_dynamic
                        ? store_.compound("retractall", {store_.callable(key.name, args)})
                        : store_.compound("abolish", {indicator});
  program_.items.push_back(
      {Item::Kind::directive, {store_.compound(atoms::neck, {wipe}), {}, span}, {}, item.syntax});
}

void Builder::check_content(Predicate& predicate, Term clause, Term body, Span span) {
  const Hazards hazards = find_hazards(clause, store_.dialect());
  if (hazards.uses_dicts) keep(predicate, "it uses dicts or functional notation");

  note_hazards(hazards, span);
  if (body == atoms::truth) return;
  clauses_change_syntax_ |= hazards.sets_reading_flag || hazards.defines_operators;
  keep(predicate, body_irregularity(clause, body, store_.dialect()));
}

void Builder::note_hazards(const Hazards& hazards, Span span) {
  changed_.insert(hazards.changed.begin(), hazards.changed.end());
  compiles_clauses_ |= hazards.compiles_clauses;
  clauses_load_files_ |= hazards.loads_files || hazards.declares_unknown;
  declares_unknown_ |= hazards.declares_unknown;
  if (hazards.sets_computed_flag) global_.note_computed_flag(span);
  if (hazards.semantic_flag) {
    keep_program(fmt::format("it sets the flag {}", hazards.semantic_flag.text()), span);
    global_.note_flag(hazards.semantic_flag, span);
  }
  if (std::ranges::any_of(hazards.changed, is_expansion_hook)) {
    keep_program("it asserts an expansion hook", span);
    global_.note_expansion(index_, span);
  }
}

void Builder::note_directive(Term goal, Span span) {
  const Hazards hazards = find_hazards(goal, store_.dialect());
  note_hazards(hazards, span);
  if (hazards.declares_unknown) keep_program("a directive computes what it declares", span);
  if (hazards.loads_files) keep_program("a directive loads a file in a way not followed", span);
  if (hazards.switches_module || goal.is("module", 1)) {
    keep_program("a directive switches the source module", span);
  }
  if (is_rewriting_directive(goal) &&
      (program_.find(key_of(goal)) == nullptr || !program_.imports.empty()) &&
      !follow_generator(goal)) {
    keep_program(fmt::format("{} changes how it loads", indicator_text(key_of(goal))), span);
  }
  if (goal.is("initialization", 1) || (goal.is("initialization", 2) && !goal.arg(1).is("now", 0))) {
    return;
  }
  if (hazards.sets_reading_flag || hazards.defines_operators || clauses_change_syntax_) {
    keep_program("a directive may change how the text after it is read", span);
  }
}

void Builder::add_assertion(Item item, std::optional<Item> directive) {
  if (directive) assertion_alternatives_.emplace_back(program_.items.size(), std::move(*directive));
  program_.items.push_back(std::move(item));
}

void Builder::keep_program(std::string reason, Span span) {
  if (!program_.irregularity.empty()) return;
  program_.irregularity = std::move(reason);
  program_.irregularity_span = span;
}

// A quasi quotation runs its parser while the file loads, and stands for any term.
void Builder::check_quasi_quotations(const Item& item) {
  const Sentence& sentence = item.sentence;
  for_each_subterm(sentence.term, [&](Term part) {
    if (!is_quasi_quotation(part)) return true;
    if (item.kind != Item::Kind::clause || item.predicate.name == atoms::quasi_quotation) {
      keep_program("a quasi quotation stands in a directive or for a head", sentence.span);
    } else if (program_.find({part.arg(0).name(), quotation_parser_arity}) != nullptr) {
      keep_program("it parses its own quasi quotations", sentence.span);
    }
    return true;
  });
}

// A declaration that is computed may be about any predicate whose indicator is data somewhere.
void Builder::note_indicators_as_changed() {
  for (const Item& item : program_.items) {
    const Term term = item.sentence.term;
    if (item.kind == Item::Kind::directive && term.arg(0).is_callable() &&
        term.arg(0).name().text() != "initialization" &&
        program_.find(key_of(term.arg(0))) == nullptr)
      continue;
    for_each_subterm(term, [&](Term part) {
      if (const auto key = parse_indicator(part)) changed_.insert(*key);
      return true;
    });
  }
}

Program Builder::finish() {
  if (declares_unknown_) note_indicators_as_changed();
  for (const Item& item : program_.items) check_quasi_quotations(item);
  for (auto& [index, directive] : assertion_alternatives_) {
    const Term goal = directive.sentence.term.arg(0);
    if (goal.is_callable() && program_.find(key_of(goal)) != nullptr) {
      program_.items[index] = std::move(directive);
    }
  }
  follow_hooks();
  attach_made_clauses();
  const KeySet hooks = program_.module ? KeySet() : user_hooks(store_);
  for (const Predicate& known : program_.predicates()) {
    Predicate& predicate = program_.find_or_add(known.key);
    if (hooks.contains(predicate.key)) predicate.is_multifile = true;
    if (!predicate.is_plain()) continue;
    if (predicate.clauses.empty()) keep(predicate, "it is declared but has no clauses");
    if (changed_.contains(predicate.key)) keep(predicate, "the program may change its definition");
    if (predicate.has_rules && predicate.is_plain())
      keep(predicate, translate_rules(store_, program_, predicate));
  }
  return std::move(program_);
}

}  // namespace burnish::loading
