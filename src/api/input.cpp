#include "api/input.hpp"

#include <fmt/core.h>

#include <algorithm>

#include <utility>

#include "program/flags.hpp"
#include "program/linked_names.hpp"
#include "syntax/assertion_syntax.hpp"
#include "syntax/quasi_quotation.hpp"
#include "syntax/reader.hpp"
#include "syntax/writer.hpp"
#include "term/traverse.hpp"
#include "unfold/linker.hpp"
#include "unfold/restrictions.hpp"

namespace burnish {
namespace {

void add_assertion_files(Input& input, const std::vector<std::string>& files,
                         const LoadOptions& options, Diagnostics& diagnostics) {
  for (const std::string& file : files) {
    const auto sentences =
        read_assertion_file(input.store, input.sources, file, options, diagnostics);
    for (const Sentence& sentence : sentences.value_or(std::vector<Sentence>())) {
      if (is_assertion(sentence.term)) {
        input.assertions.add(sentence, diagnostics);
      } else if (sentence.term.is(atoms::neck, 2)) {
        input.assertions.add_type_clause(sentence.term.arg(0), sentence.term.arg(1), sentence.span,
                                         diagnostics);
      } else {
        input.assertions.add_type_clause(sentence.term, atoms::truth, sentence.span, diagnostics);
      }
    }
  }
}

void add_program_assertions(Input& input, const Program& program, Diagnostics& diagnostics) {
  for (const Predicate& predicate : program.predicates()) {
    if (!input.assertions.is_fixed(predicate.key) ||
        is_half_replaced(predicate.key, input.store.dialect())) {
      input.assertions.forget_builtin(predicate.key);
    }
  }
  for (const Import& import : program.imports) {
    for (std::size_t i = 0; i < import.predicates.size(); ++i) {
      const PredicateKey key = import.predicates[i];
      const bool is_renamed = i < import.original_names.size() && import.original_names[i] &&
                              import.original_names[i] != key.name;
      if ((!import.is_library || is_renamed) && !input.assertions.is_fixed(key))
        input.assertions.forget_builtin(key);
    }
  }
  for (const Item& item : program.items) {
    if (item.kind == Item::Kind::assertion && !is_inferred_assertion(program, item.sentence.term))
      input.assertions.add(item.sentence, diagnostics);
  }
  for (const PredicateKey type : input.assertions.declared_types()) {
    const Predicate* predicate = program.find(type);
    for (const Clause& clause : predicate == nullptr ? std::vector<Clause>() : predicate->clauses) {
      input.assertions.add_type_clause(clause.head, clause.body,
                                       program.items[clause.item].sentence.span, diagnostics);
    }
  }
}

void find_predicate(Input& input, Entry& entry, Diagnostics& diagnostics) {
  const PredicateKey key = key_of(entry.goal);
  if (const auto& scopes = input.program.scopes) {
    const Atom module = entry.module ? entry.module : scopes->home();
    const Resolution found = scopes->resolve(module, key);
    if (found.kind == Resolution::Kind::own) {
      entry.goal = input.store.callable(found.key.name, entry.goal.args());
      return;
    }
    if (module != scopes->home() && scopes->find(module) != nullptr) {
      return diagnostics.error("undefined-entry", entry.source.span,
                               fmt::format("nothing defines the entry {}:{}", module.text(),
                                           indicator_text(input, key)));
    }
  }
  const Atom own_module = input.program.module ? input.program.module : input.store.atom("user");
  if (entry.module && entry.module != own_module) {
    return diagnostics.error("undefined-entry", entry.source.span,
                             fmt::format("the entry is in module {}, but the program is in {}",
                                         entry.module.text(), own_module.text()));
  }
  if (input.program.find(key) != nullptr) return;
  std::string message = fmt::format("nothing defines the entry {}", indicator_text(input, key));
  const char* separator = "; there is ";
  for (const Predicate& predicate : input.program.predicates()) {
    if (predicate.key.name == key.name)
      message += std::exchange(separator, " and ") + indicator_text(input, predicate.key);
  }
  diagnostics.error("undefined-entry", entry.source.span, std::move(message));
}

void add_entry(Input& input, const GivenText& given, Diagnostics& diagnostics) {
  const SourceFile& source = input.sources.add(given.name, given.text);
  SyntaxSettings syntax = *input.program.final_syntax;
  // The standard has no `:`, which starts a precondition.
  if (!syntax.operators.find(atoms::colon, Fixity::infix))
    syntax.operators.define(atoms::colon, {200, OperatorType::xfy});
  const auto sentence = given.terms ? given_sentences(input.store, given, source).front()
                                    : read_sentence(input.store, source, syntax, diagnostics);
  if (sentence && holds_quasi_quotation(sentence->term)) {
    diagnostics.error("entry", sentence->span, "an entry cannot hold a quasi quotation");
  } else if (auto entry =
                 sentence ? input.assertions.parse_entry(*sentence, diagnostics) : std::nullopt) {
    input.entries.push_back(std::move(*entry));
  }
}

void choose_entries(Input& input, const std::vector<std::string>& specifications,
                    const HostInput& host, Diagnostics& diagnostics) {
  for (const std::string& text : specifications) add_entry(input, {"--entry", text}, diagnostics);
  for (const GivenText& given : host.entries) add_entry(input, given, diagnostics);
  if (specifications.empty() && host.entries.empty()) input.entries = input.assertions.entries();
  for (Entry& entry : input.entries) find_predicate(input, entry, diagnostics);
  input.has_stated_entries = !input.entries.empty();
  if (!input.has_stated_entries) choose_default_entries(input);
}

void add_host_builtins(Input& input, const HostInput& host, Diagnostics& diagnostics) {
  for (const HostBuiltin& builtin : host.builtins) {
    const PredicateKey key{input.store.atom(builtin.name), builtin.arity};
    const auto has_it = [&](const Program& module) {
      return module.find(key) != nullptr ||
             std::ranges::any_of(module.imports, [&](const Import& import) {
               return import.own_module && std::ranges::count(import.predicates, key) > 0;
             });
    };
    if (input.assertions.is_fixed(key)) {
      diagnostics.error(
          "evaluator", {},
          fmt::format("{}/{} is a fixed builtin of the dialect, and takes no evaluator",
                      builtin.name, builtin.arity));
    } else if (std::ranges::none_of(input.project.modules, has_it)) {
      input.assertions.add_evaluator(key, builtin.evaluator);
    }
  }
}

void add_assertions(Input& input, const Program& root, const std::vector<std::string>& files,
                    const LoadOptions& options, Diagnostics& diagnostics) {
  add_assertion_files(input, files, options, diagnostics);
  add_program_assertions(input, root, diagnostics);
  input.assertions.finish(diagnostics);
  if (changes_fractions(input.program) ||
      std::ranges::any_of(input.project.modules, changes_fractions))
    input.assertions.leave_fractions_to_run_time();
  for (const SourceFile& file : input.sources.files()) input.files_read.push_back(file.name);
}

}  // namespace

void choose_default_entries(Input& input) {
  const Program& program = input.program;
  input.entries.clear();
  for (const PredicateKey key : program.exports) {
    if (program.find(key) != nullptr) input.entries.push_back(general_entry(input, key));
  }
  if (program.module) return;
  std::unordered_set<PredicateKey> listed;
  const auto add_if_visible = [&](PredicateKey key) {
    if (program.find(key) != nullptr && listed.insert(key).second)
      input.entries.push_back(general_entry(input, key));
  };
  for (const Predicate& predicate : program.predicates()) {
    if (!is_linked(predicate.key.name)) add_if_visible(predicate.key);
  }
  if (!program.scopes) return;
  for (const Import& import : input.project.modules.front().imports) {
    for (const PredicateKey key : import.predicates)
      add_if_visible(program.scopes->resolve(program.scopes->home(), key).key);
  }
}

bool changes_fractions(const Program& program) {
  return sets_flag(program, {"prefer_rationals", "float_format", "float_overflow", "float_zero_div",
                             "float_undefined"});
}

bool has_qualifiers(const Program& program) {
  return std::ranges::any_of(program.items, [](const Item& item) {
    return item.kind == Item::Kind::clause &&
           has_subterm(item.sentence.term, [](Term part) { return part.is(atoms::colon, 2); });
  });
}

std::unique_ptr<Input> read_input(Dialect dialect, const std::vector<std::string>& files,
                                  const std::vector<std::string>& assertion_files,
                                  const std::vector<std::string>& entries,
                                  Diagnostics& diagnostics) {
  return read_input(dialect, files, assertion_files, entries, LoadOptions(), diagnostics);
}

std::unique_ptr<Input> read_input(Dialect dialect, const std::vector<std::string>& files,
                                  const std::vector<std::string>& assertion_files,
                                  const std::vector<std::string>& entries,
                                  const LoadOptions& options, Diagnostics& diagnostics) {
  auto input = std::make_unique<Input>(dialect);
  input->program = load_program(input->store, input->sources, files, options, diagnostics);
  if (diagnostics.has_errors()) return nullptr;
  add_assertions(*input, input->program, assertion_files, options, diagnostics);
  choose_entries(*input, entries, {}, diagnostics);
  return diagnostics.has_errors() ? nullptr : std::move(input);
}

std::unique_ptr<Input> read_linked_input(Dialect dialect, const std::vector<std::string>& files,
                                         const std::vector<std::string>& assertion_files,
                                         const std::vector<std::string>& entries,
                                         const LoadOptions& options, Diagnostics& diagnostics,
                                         const HostInput& host) {
  auto input = std::make_unique<Input>(dialect);
  input->store.cancel_with(host.is_cancelled);
  input->project = load_project(input->store, input->sources, files, options, diagnostics);
  if (diagnostics.has_errors()) return nullptr;
  add_assertions(*input, input->project.modules.front(), assertion_files, options, diagnostics);
  add_host_builtins(*input, host, diagnostics);
  input->program = link_project(input->store, input->project, input->assertions);
  choose_entries(*input, entries, host, diagnostics);
  return diagnostics.has_errors() ? nullptr : std::move(input);
}

bool is_inferred_assertion(const Program& program, Term sentence) {
  if (!sentence.is(atoms::neck, 1)) return false;
  const Term assertion = sentence.arg(0);
  if (!assertion.is("pred", 2) || assertion.arg(0) != atoms::truth) return false;
  const Term claim = assertion.arg(1);
  if (!claim.is(atoms::single_sided_neck, 2) || claim.arg(1).is(atoms::plus, 2)) return false;
  if (!claim.arg(0).is(atoms::colon, 2)) return false;
  const Term head = claim.arg(0).arg(0);
  return head.is_callable() && program.find(key_of(head)) != nullptr;
}

Entry general_entry(Input& input, PredicateKey key) {
  Entry entry;
  entry.goal = entry.source.term = input.store.callable(key.name, numbered_variables(key.arity));
  entry.facts.resize(key.arity);
  return entry;
}

std::string indicator_text(Input& input, PredicateKey key) {
  return fmt::format(
      "{}/{}",
      term_text(input.store, spelled_out(input.store, key.name), *input.program.final_syntax),
      key.arity);
}

}  // namespace burnish
