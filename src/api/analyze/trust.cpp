#include "api/analyze/trust.hpp"

#include <algorithm>

#include "program/scopes.hpp"
#include "term/archive.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

Term with_linked_heads(Input& input, Atom module, Term assertion) {
  return rewrite(input.store, assertion, [&](Term part) -> Rewritten {
    if (!part.is_compound()) return {part, false};
    const PredicateKey key = input.program.scopes->linked(module, key_of(part));
    if (input.program.find(key) == nullptr) return {part, true};
    return {input.store.compound(key.name, part.args()), false};
  });
}

bool is_entry_assertion(Term sentence) {
  return sentence.is(atoms::neck, 1) && sentence.arg(0).is("entry", 1);
}

}  // namespace

Digest digest_of_module_assertions(const Input& input) {
  const Program& program = input.program;
  ArchiveWriter writer;
  for (std::size_t i = 0; program.scopes && i < program.items.size(); ++i) {
    const Atom module = program.scopes->module_at(i).name;
    if (program.items[i].kind != Item::Kind::assertion || module == program.scopes->home())
      continue;
    writer.atom(module);
    writer.term(program.items[i].sentence.term);
  }
  return digest_of(writer.bytes());
}

void trust_modules(Input& input) {
  const Program& program = input.program;
  std::optional<AssertionTable> trial;
  for (std::size_t i = 0; i < program.items.size(); ++i) {
    Sentence sentence = program.items[i].sentence;
    const Term term = sentence.term;
    const Atom module = program.scopes->module_at(i).name;
    if (program.items[i].kind != Item::Kind::assertion || module == program.scopes->home() ||
        !term.is(atoms::neck, 1) || !term.arg(0).is("trust", 1)) {
      continue;
    }
    sentence.term = with_linked_heads(input, module, term);
    if (sentence.term == term) continue;
    if (!trial) trial.emplace(input.store);
    Diagnostics faults;
    trial->add(sentence, faults);
    trial->finish(faults);
    if (!faults.has_errors()) input.assertions.add(sentence, faults);
  }
}

Digest digest_of_assertions(const Input& input, const std::vector<std::string>& assertion_files) {
  const Program& program = input.program;
  ArchiveWriter writer;
  // Files of assertions are read after the program, and so is what they include.
  const std::deque<SourceFile>& files = input.sources.files();
  if (!assertion_files.empty()) {
    const auto first = std::ranges::find(files, assertion_files.front(), &SourceFile::name);
    for (auto file = first == files.end() ? files.begin() : first; file != files.end(); ++file) {
      if (file->name != "--entry") writer.text(file->text);
    }
  }
  for (std::size_t i = 0; i < program.items.size(); ++i) {
    const Item& item = program.items[i];
    const bool is_root =
        !program.scopes || program.scopes->module_at(i).name == program.scopes->home();
    const Term term = item.sentence.term;
    if (is_root && item.kind == Item::Kind::assertion && !is_entry_assertion(term) &&
        !is_inferred_assertion(program, term)) {
      writer.term(term);
    }
  }
  writer.number(input.assertions.evaluates_fractions() ? 1 : 0);
  for (const PredicateKey type : input.assertions.declared_types()) {
    if (const Predicate* predicate = program.find(type)) {
      for (const Clause& clause : predicate->clauses)
        writer.term(program.items[clause.item].sentence.term);
    }
  }
  return digest_of(writer.bytes());
}

}  // namespace burnish
